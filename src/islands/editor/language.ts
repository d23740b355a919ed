import { StreamLanguage, type StreamParser, syntaxHighlighting } from '@codemirror/language';
import { haskell } from '@codemirror/legacy-modes/mode/haskell';
import type { Extension } from '@codemirror/state';
import { tagHighlighter, tags } from '@lezer/highlight';

const OPERATOR = /^[!#$%&*+./<=>?@\\^|~:-]+$/;

/** CodeMirror's mode lumps the Prelude's types and operators together. A listing does not. */
const mode: StreamParser<unknown> = {
  ...haskell,
  token(stream, state) {
    const style = haskell.token(stream, state);
    if (style === 'comment' || style === 'string' || style === 'meta') return style;
    if (OPERATOR.test(stream.current())) return 'operator';
    return /^\p{Lu}/u.test(stream.current()) ? 'typeName' : style;
  },
};

const classes = tagHighlighter([
  { tag: tags.keyword, class: 'tok-keyword' },
  { tag: tags.operator, class: 'tok-operator' },
  { tag: tags.comment, class: 'tok-comment' },
  { tag: tags.string, class: 'tok-string' },
  { tag: tags.number, class: 'tok-number' },
  { tag: tags.typeName, class: 'tok-typeName' },
  { tag: tags.meta, class: 'tok-meta' },
]);

/** Haskell, coloured with the same classes as a listing. */
export const language: Extension = [StreamLanguage.define(mode), syntaxHighlighting(classes)];
