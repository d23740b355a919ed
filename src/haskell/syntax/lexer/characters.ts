/** The classes of characters (Report 2.2), as sticky patterns. */

const SMALL = String.raw`\p{Ll}\p{Lo}_`;
const LARGE = String.raw`\p{Lu}\p{Lt}`;
const NAME_PART = String.raw`\p{L}\p{N}\p{Mn}_'`;
const SYMBOL = String.raw`(?:[!#$%&*+./<=>?@\\^|~:-]|(?![\0-\x7f])[\p{S}\p{Pc}\p{Pd}\p{Po}])`;

export const VARIABLE_NAME = new RegExp(`[${SMALL}][${NAME_PART}]*`, 'uy');
export const CONSTRUCTOR_NAME = new RegExp(`[${LARGE}][${NAME_PART}]*`, 'uy');
export const SYMBOLS = new RegExp(`${SYMBOL}+`, 'uy');
export const LINE_COMMENT = new RegExp(`--+(?!${SYMBOL})[^\\n]*`, 'uy');
export const SPACES = /[ \r\f\v\p{Zs}]+/uy;

/** With these two, the space round `!`, `~` and `@` decides what they mean. */
export const AFTER_CLOSING = new RegExp(`(?<=[${NAME_PART})\\]"]|(?<!-)\\})`, 'uy');
export const OPENING = new RegExp(`[${NAME_PART}(\\["]|\\{(?!-)`, 'uy');

/** Whether a name is made of symbols, and so is infix unless it is in parentheses. */
export function isSymbolic(text: string): boolean {
  SYMBOLS.lastIndex = 0;
  return SYMBOLS.test(text) && SYMBOLS.lastIndex === text.length;
}

/** Whether a name, or a piece of built-in syntax such as `[]`, is a constructor's. */
export function isConstructorText(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

/** A character as a literal. */
export function quoteCharacter(character: string): string {
  if (character === '"') return `'"'`;
  return character === "'" ? "'\\''" : `'${JSON.stringify(character).slice(1, -1)}'`;
}
