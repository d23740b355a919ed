import { expand } from '../type.ts';
import type { Type } from '../type.ts';

/** A string that two types share only if they are equal. */
export function typeKey(type: Type): string {
  const current = expand(type);
  switch (current.kind) {
    case 'constructor':
      return current.id;
    case 'application':
      return `(${typeKey(current.head)} ${typeKey(current.argument)})`;
    case 'function':
      return `(${typeKey(current.from)} -> ${typeKey(current.to)})`;
    case 'variable':
      return current.name;
    case 'forall': {
      const names = current.binders.map((binder) => binder.name).join(' ');
      return `(forall ${names}. ${[...current.context, current.body].map(typeKey).join(' => ')})`;
    }
    case 'synonym':
      return typeKey(current.expansion);
    case 'family':
      return `(${current.id} ${current.arguments.map(typeKey).join(' ')})`;
    case 'literal':
      return `${current.sort}${JSON.stringify(current.value)}`;
    case 'meta':
    case 'skolem':
      return `#${current.unique}`;
  }
}
