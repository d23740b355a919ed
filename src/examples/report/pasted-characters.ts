import { maskSource } from '../source/mask.ts';

/** What word processors and web pages put in place of the characters of code. */
const IMPOSTORS = [
  { pattern: /[“”„]/, what: 'a curly quote', meant: 'a straight one (")' },
  { pattern: /[‘’´]/, what: 'a curly quote', meant: "a straight one (')" },
  { pattern: /[–—−]/, what: 'a typographic dash', meant: 'hyphens (- or --)' },
  { pattern: /…/, what: 'an ellipsis', meant: 'dots (..)' },
  {
    pattern: /[\u00AD\u200B\u200C\u2060\uFEFF]|\u200D/,
    what: 'an invisible character',
    meant: 'nothing',
  },
];

/** Names a character on a line of code that was probably pasted from formatted text. */
export function pastedCharacterAdvice(source: string, line: number): string | null {
  const code = maskSource(source).split('\n')[line - 1] ?? '';
  for (const { pattern, what, meant } of IMPOSTORS) {
    const found = pattern.exec(code);
    if (found) {
      return `Column ${found.index + 1} has ${what}, as pasted text often does. Replace it with ${meant}.`;
    }
  }
  return null;
}
