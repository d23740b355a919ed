import { EditorView } from '@codemirror/view';

/** Replaces CodeMirror's fixed colours with the examples' own, which follow light and dark. */
export const theme = EditorView.theme({
  '&': { fontSize: 'var(--example-code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--example-mono)', lineHeight: 'var(--example-leading)' },
  '.cm-content': { padding: '0.9rem 0', caretColor: 'var(--example-accent)', outline: 'none' },
  '.cm-line': { padding: '0 1rem 0 0.5rem' },
  '.cm-gutters': {
    backgroundColor: 'var(--example-code)',
    color: 'var(--example-muted)',
    border: 'none',
  },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 0.4rem 0 1rem' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--example-highlight)' },
  '.cm-panels': { backgroundColor: 'transparent', color: 'inherit', zIndex: 'auto' },
  '.cm-panels-bottom': { position: 'static', border: 'none' },
  '.cm-tooltip': {
    backgroundColor: 'var(--example-surface)',
    border: '1px solid var(--example-line)',
    borderRadius: '0.5rem',
    boxShadow: 'var(--example-shadow)',
    maxWidth: 'min(46rem, 100vw - 1rem)',
    width: 'max-content',
    overflow: 'auto',
  },
  '.cm-tooltip-lint, .cm-diagnostic': { margin: '0' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--example-bad)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--example-warning)' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--example-line)' },
  '.cm-tooltip-hover .type-card': { padding: '0.5rem 0.75rem' },
  '.cm-diagnostic': { padding: '0.5rem 0.75rem', fontFamily: 'var(--example-mono)' },
});
