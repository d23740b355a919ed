import { isSymbolic } from '../lexer/characters.ts';
import type { Name } from '../name.ts';

/** With its qualifier, and nothing round it. */
export function writtenName({ qualifier, text }: Name): string {
  return qualifier === null ? text : `${qualifier}.${text}`;
}

/** `map` or `(+)`. */
export function prefixName(name: Name): string {
  return isSymbolic(name.text) ? `(${writtenName(name)})` : writtenName(name);
}

/** `` `div` `` or `+`. */
export function infixName(name: Name): string {
  return isSymbolic(name.text) ? writtenName(name) : `\`${writtenName(name)}\``;
}
