const SYMBOL = String.raw`[!#$%&*+./<=>?@\\^|~:-]`;

const COMMENT_OR_LITERAL = new RegExp(
  [
    String.raw`\{-`,
    String.raw`(?<!${SYMBOL})--+(?!${SYMBOL}).*`,
    String.raw`"(?:[^"\\\n]|\\\s+\\|\\.)*"`,
    String.raw`(?<![\p{L}\p{N}_'])'(?:[^'\\\n]|\\.[^'\n]*)'`,
  ].join('|'),
  'gu',
);

/**
 * The source with its comments and pragmas blanked, and its literals filled with `"`. Offsets stay
 * as they are, so a regular expression can find code in it. Unlike the lexer, this takes any text
 * and needs no interpreter loaded.
 */
export function maskSource(source: string): string {
  const pattern = new RegExp(COMMENT_OR_LITERAL);
  let masked = '';
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const [text] = match;
    const end = text === '{-' ? endOfComment(source, match.index) : match.index + text.length;
    const isLiteral = text.startsWith('"') || text.startsWith("'");
    masked += source.slice(masked.length, match.index);
    masked += isLiteral ? '"'.repeat(text.length) : blank(source.slice(match.index, end));
    pattern.lastIndex = end;
  }
  return masked + source.slice(masked.length);
}

/** The most brackets that are open at once. */
export function nestingDepth(source: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [bracket] of maskSource(source).matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function endOfComment(source: string, start: number): number {
  const delimiter = /\{-|-\}/g;
  delimiter.lastIndex = start;
  let depth = 0;
  for (let match = delimiter.exec(source); match; match = delimiter.exec(source)) {
    depth += match[0] === '{-' ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return source.length;
}
