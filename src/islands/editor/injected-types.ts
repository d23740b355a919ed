import { StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { findPins, pinnedName } from '../../examples/source/pins.ts';
import { element } from '../dom.ts';
import type { Analysis } from '../worker/protocol.ts';
import { setAnalysis } from './analysis.ts';

class InjectedType extends WidgetType {
  private readonly kind: 'inferred' | 'pin';
  private readonly text: string;

  constructor(kind: 'inferred' | 'pin', text: string) {
    super();
    this.kind = kind;
    this.text = text;
  }

  override eq({ kind, text }: InjectedType): boolean {
    return kind === this.kind && text === this.text;
  }

  toDOM(): HTMLElement {
    const tag = this.kind === 'inferred' ? 'div' : 'span';
    return element(tag, { class: this.kind, 'data-injected': '' }, this.text);
  }
}

/** Inferred signatures and `-- ^?` pins, as in a listing. They are no part of the text. */
export const injectedTypes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    const analysis = effects.find((effect) => effect.is(setAnalysis))?.value;
    return analysis ? decorate(analysis, newDoc) : shown.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate({ signatures, names }: Analysis, doc: Text): DecorationSet {
  const inferred = signatures.map(({ start, name, type }) => {
    const widget = new InjectedType('inferred', `${name} :: ${type}`);
    return Decoration.widget({ widget, block: true, side: -1 }).range(doc.lineAt(start).from);
  });
  const pins = findPins(doc.toString()).flatMap((pin) => {
    const found = pinnedName(pin, names);
    if (!found) return [];
    const widget = new InjectedType('pin', ` ${found.name} :: ${found.atUse ?? found.general}`);
    return Decoration.widget({ widget, side: 1 }).range(doc.line(pin.line).to);
  });
  return Decoration.set([...inferred, ...pins], true);
}
