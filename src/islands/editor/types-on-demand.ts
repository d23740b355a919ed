import type { EditorState, Extension } from '@codemirror/state';
import { type EditorView, hoverTooltip, type Panel, showPanel } from '@codemirror/view';
import type { NameType, Range } from '../../examples/index.ts';
import { element } from '../dom.ts';
import { typeCard } from '../types/type-card.ts';
import { analysisField } from './analysis.ts';

const HELP = matchMedia('(pointer: coarse)').matches
  ? 'Tap a name for its type, or an underline for its error.'
  : 'Ctrl-Enter runs. Escape and then Tab leaves the editor.';

const READ_ONLY = 'This form can be run and copied, but not edited.';

const hover = hoverTooltip(({ state }, position, side) => {
  const name = nameAt(state, side < 0 ? position - 1 : position);
  return name ? { pos: name.start, end: name.end, create: () => ({ dom: typeCard(name) }) } : null;
});

/** Types for the mouse in a tooltip, and for touch and the keyboard in a line below the text. */
export const typesOnDemand: Extension = [hover, showPanel.of(cursorPanel)];

function cursorPanel(view: EditorView): Panel {
  const dom = element('div', { class: 'editor-panel', tabindex: '0' }, describeCursor(view.state));
  return {
    dom,
    update({ state, startState, selectionSet }) {
      const isNew = state.field(analysisField) !== startState.field(analysisField);
      if (selectionSet || isNew) dom.replaceChildren(describeCursor(state));
    },
  };
}

function describeCursor(state: EditorState): HTMLElement {
  const { head } = state.selection.main;
  const problem = state
    .field(analysisField)
    .messages.find((message) => message.block === null && touches(message, head));
  const name = nameAt(state, head) ?? nameAt(state, head - 1);
  const parts = [
    ...(name ? [typeCard(name)] : []),
    ...(problem ? [element('samp', { 'data-severity': problem.severity }, problem.summary)] : []),
  ];
  if (parts.length > 0) return element('div', {}, ...parts);
  return element('small', {}, state.readOnly ? READ_ONLY : HELP);
}

function nameAt(state: EditorState, offset: number): NameType | undefined {
  return state.field(analysisField).names.find(({ start, end }) => start <= offset && offset < end);
}

function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}
