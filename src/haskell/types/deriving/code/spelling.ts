/** How derived instances spell names. */
import { KNOWN_TYPES } from '../../../names/known.ts';
import { isSymbolic } from '../../../syntax/lexer/characters.ts';
import { textOf } from '../../../syntax/name.ts';
import type { Id } from '../../../syntax/name.ts';
import type { ConstructorDefinition } from '../../definitions.ts';

export const APPLICATION_PRECEDENCE = 10;
const DEFAULT_PRECEDENCE = 9;

export function isOperator(id: Id): boolean {
  return isSymbolic(textOf(id));
}

export function precedenceOf(constructor: ConstructorDefinition): number {
  return constructor.fixity?.precedence ?? DEFAULT_PRECEDENCE;
}

export function typeNameOf(id: Id): string {
  return id === KNOWN_TYPES.list ? 'List' : textOf(id);
}
