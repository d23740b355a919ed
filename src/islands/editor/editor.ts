import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
  insertNewlineKeepIndent,
  isolateHistory,
} from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type Rect, tooltips } from '@codemirror/view';
import type { Example } from '../../examples/index.ts';
import { promptsOf } from '../example/editable-text.ts';
import { liveAnalysis } from './analysis.ts';
import { injectedTypes } from './injected-types.ts';
import { language } from './language.ts';
import { theme } from './theme.ts';
import { typesOnDemand } from './types-on-demand.ts';

export interface EditorOptions {
  text: string;
  kind: Example['kind'];
  /** The editor's name, for screen readers. */
  label: string;
  /** The example that a text stands for, with all that it depends on. */
  exampleOf(text: string): Example;
  /** Without this, the text cannot be edited. */
  onChange?: (text: string) => void;
  onRun: () => void;
}

export interface Editor {
  element: HTMLElement;
  focus(): void;
  /** Replaces the text, in a way that the reader can undo. */
  replace(text: string): void;
}

/** A Haskell editor that underlines errors and shows types as its text changes. */
export function createEditor(options: EditorOptions): Editor {
  const view = new EditorView({ doc: options.text, extensions: extensionsFor(options) });
  view.dom.classList.add('example-editor');
  return {
    element: view.dom,
    focus: () => view.focus(),
    replace(text) {
      const changes = { from: 0, to: view.state.doc.length, insert: text };
      view.dispatch({ changes, annotations: isolateHistory.of('full') });
    },
  };
}

function extensionsFor(options: EditorOptions): Extension {
  const { kind, label, onChange } = options;
  return [
    theme,
    kind === 'module' ? lineNumbers() : prompts,
    language,
    bracketMatching(),
    history(),
    keys(options.onRun),
    liveAnalysis((text) => options.exampleOf(text)),
    typesOnDemand,
    tooltips({ tooltipSpace: uncoveredWindow }),
    injectedTypes,
    EditorState.tabSize.of(8),
    EditorState.readOnly.of(!onChange),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange?.(state.doc.toString());
    }),
  ];
}

const prompts = lineNumbers({
  formatNumber: (line, { doc }) => promptsOf(doc.toJSON())[line - 1]?.trim() ?? 'ghci>',
});

/** A site with a fixed header says how much of the window that covers by its scroll padding. */
function uncoveredWindow(): Rect {
  const root = document.documentElement;
  const top = Number.parseFloat(getComputedStyle(root).scrollPaddingTop) || 0;
  return { top, left: 0, right: root.clientWidth, bottom: root.clientHeight };
}

/** Tab indents, with spaces. Escape and then Tab leaves the editor. */
function keys(onRun: () => void): Extension {
  const run = (): boolean => {
    onRun();
    return true;
  };
  const own = keymap.of([
    { key: 'Mod-Enter', run },
    { key: 'Ctrl-Enter', run },
    { key: 'Enter', run: insertNewlineKeepIndent },
    { key: 'Tab', run: indentMore, shift: indentLess },
  ]);
  return [Prec.high(own), keymap.of([...defaultKeymap, ...historyKeymap])];
}
