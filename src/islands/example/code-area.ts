import type { Example } from '../../examples/index.ts';
import { statusOfFailure } from '../console/status.ts';
import { element } from '../dom.ts';
import type { Editor, EditorOptions } from '../editor/editor.ts';
import { loadEditor } from '../editor/load-editor.ts';
import type { SavedEdit } from '../storage/saved-edits.ts';
import { analysingWorker } from '../worker/host.ts';
import { editableText, withText } from './editable-text.ts';

export interface CodeOwner {
  /** The example with its own source unedited, and all else as it stands now. */
  baseExample(): Example;
  /** Called when the text, or which form of it is shown, has changed. */
  onChange(): void;
  onRun(): void;
  tell(news: string): void;
}

/** The code of an example, shown as the page's listing, in an editor, or without `do`. */
export class CodeArea {
  /** The reader's text, or else the page's. */
  text: string;
  private readonly original: string;
  private readonly listing: HTMLElement;
  private readonly saved: SavedEdit;
  private readonly owner: CodeOwner;
  private shown: HTMLElement;
  private editor: Editor | null = null;
  private rewritten: { text: string; replaced: HTMLElement } | null = null;

  constructor(listing: HTMLElement, example: Example, saved: SavedEdit, owner: CodeOwner) {
    this.original = editableText(example);
    this.listing = listing;
    this.shown = listing;
    this.saved = saved;
    this.owner = owner;
    this.text = saved.load() ?? this.original;
    // Until the editor comes, what is shown must still be what would run.
    if (this.isEdited) this.show(plainListing(this.text));
  }

  get isEdited(): boolean {
    return this.text !== this.original;
  }

  get isEditing(): boolean {
    return this.shown === this.editor?.element;
  }

  get isWithoutDo(): boolean {
    return this.rewritten !== null;
  }

  get shownText(): string {
    return this.rewritten?.text ?? this.text;
  }

  /** The example that is on show. */
  get example(): Example {
    const base = this.owner.baseExample();
    const edited = this.isEdited ? withText(base, this.text) : base;
    return { ...edited, source: this.rewritten?.text ?? edited.source };
  }

  async edit({ focus }: { focus: boolean }): Promise<void> {
    const create = await this.editorFactory();
    if (!create) return;
    this.editor ??= create(this.text, 'Haskell code', (text) => this.change(text));
    this.rewritten = null;
    this.show(this.editor.element);
    if (focus) this.editor.focus();
    this.owner.onChange();
  }

  /** Goes back to the page's listing. The editor is kept, so Edit and then Undo restore the edit. */
  reset(): void {
    this.editor?.replace(this.original);
    this.rewritten = null;
    this.show(this.listing);
    this.change(this.original);
  }

  async toggleDo(): Promise<void> {
    if (this.rewritten) {
      this.show(this.rewritten.replaced);
      this.rewritten = null;
    } else {
      const [text, create] = await Promise.all([this.removeDo(), this.editorFactory()]);
      if (text === null || !create || this.isWithoutDo) return;
      this.rewritten = { text, replaced: this.shown };
      this.show(create(text, 'The same code without do, read-only').element);
    }
    this.owner.onChange();
  }

  private async removeDo(): Promise<string | null> {
    const job = analysingWorker.openJob();
    const joined = this.owner.baseExample().joined.map(({ source }) => source);
    const settled = await job.call({ kind: 'removeDo', source: this.text, joined });
    job.close();
    if (settled.kind === 'done' && settled.result !== null) return settled.result;
    const failure = settled.kind === 'done' ? null : statusOfFailure(settled);
    this.owner.tell(failure?.notice ?? 'The code has to parse before it can be shown without do.');
    return null;
  }

  private async editorFactory() {
    const loaded = await loadEditor();
    if (!loaded) {
      this.owner.tell('The editor could not be downloaded. Check your connection, and try again.');
      return null;
    }
    return (text: string, label: string, onChange?: EditorOptions['onChange']): Editor =>
      loaded.createEditor({
        text,
        label,
        onChange,
        kind: this.owner.baseExample().kind,
        exampleOf: (current) => withText(this.owner.baseExample(), current),
        onRun: () => this.owner.onRun(),
      });
  }

  private change(text: string): void {
    this.text = text;
    const isSaved = this.saved.save(this.isEdited ? text : null);
    this.owner.onChange();
    if (!isSaved && this.isEdited)
      this.owner.tell('This browser will not keep your edit, so copy it.');
  }

  private show(view: HTMLElement): void {
    if (view !== this.shown) this.shown.replaceWith(view);
    this.shown = view;
  }
}

/** Code without colours or types. */
export function plainListing(text: string): HTMLElement {
  return element('pre', { class: 'example-code', tabindex: '0', translate: 'no' }, text);
}
