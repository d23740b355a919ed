/** Names that are syntax: no module defines them and no import hides them. */
import { KNOWN_CLASSES, KNOWN_TYPES, KNOWN_VALUES, tupleId } from './known.ts';
import type { Entity, Namespace } from './module-interface.ts';

const CONS: Entity = {
  id: KNOWN_VALUES.cons,
  sort: 'constructor',
  fixity: { associativity: 'right', precedence: 5 },
};

/** What `~` means wherever nothing of that name is in scope. */
export const EQUALITY: Entity = {
  id: KNOWN_CLASSES.equality,
  sort: 'type',
  fixity: { associativity: 'none', precedence: 4 },
};

export function builtinEntity(namespace: Namespace, text: string): Entity | null {
  const sort = namespace === 'type' ? 'type' : 'constructor';
  if (text.startsWith('(')) return { id: tupleId(text === '()' ? 0 : text.length - 1), sort };
  if (text === '[]') return { id: KNOWN_TYPES.list, sort };
  if (namespace === 'value') return text === ':' ? CONS : null;
  return text === '->' ? { id: KNOWN_TYPES.arrow, sort } : null;
}
