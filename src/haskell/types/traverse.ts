/** Walks over types: mapping, substitution, free variables and equality. */
import { applyType, expand, follow, splitApplication, variableType } from './type.ts';
import type { Binder, Forall, Meta, Skolem, Type } from './type.ts';

export type Substitution = ReadonlyMap<string, Type>;

function mapAll(types: Type[], change: (type: Type) => Type): Type[] {
  const changed = types.map(change);
  return changed.every((type, index) => type === types[index]) ? types : changed;
}

/** Rebuilds a type from its changed parts, and shares it if none changed. */
export function mapChildren(type: Type, change: (type: Type) => Type): Type {
  switch (type.kind) {
    case 'application': {
      const head = change(type.head);
      const argument = change(type.argument);
      return head === type.head && argument === type.argument ? type : applyType(head, argument);
    }
    case 'function': {
      const from = change(type.from);
      const to = change(type.to);
      return from === type.from && to === type.to ? type : { kind: 'function', from, to };
    }
    case 'forall': {
      const context = mapAll(type.context, change);
      const body = change(type.body);
      return context === type.context && body === type.body ? type : { ...type, context, body };
    }
    case 'synonym': {
      const types = mapAll(type.arguments, change);
      if (types === type.arguments) return type;
      return { kind: 'synonym', id: type.id, arguments: types, expansion: change(type.expansion) };
    }
    case 'family': {
      const types = mapAll(type.arguments, change);
      return types === type.arguments ? type : { kind: 'family', id: type.id, arguments: types };
    }
    default:
      return type;
  }
}

/** Whether any part of a type, itself included, passes the test. Synonyms are not expanded. */
export function someType(type: Type, test: (type: Type) => boolean): boolean {
  const current = follow(type);
  if (test(current)) return true;
  switch (current.kind) {
    case 'application':
      return someType(current.head, test) || someType(current.argument, test);
    case 'function':
      return someType(current.from, test) || someType(current.to, test);
    case 'forall':
      return current.context.some((part) => someType(part, test)) || someType(current.body, test);
    case 'synonym':
    case 'family':
      return current.arguments.some((part) => someType(part, test));
    default:
      return false;
  }
}

/** Visits every part of a type, from left to right. */
export function visitType(type: Type, visit: (type: Type) => void): void {
  someType(type, (part) => {
    visit(part);
    return false;
  });
}

/** Replaces solved metas with their solutions, throughout. */
export function zonk(type: Type): Type {
  return mapChildren(follow(type), zonk);
}

/** The unsolved metas of some types, in order of appearance. */
export function metasOf(types: readonly Type[], found = new Set<Meta>()): Set<Meta> {
  for (const type of types) {
    visitType(type, (part) => {
      if (part.kind === 'meta') found.add(part);
    });
  }
  return found;
}

export function skolemsOf(types: readonly Type[], found = new Set<Skolem>()): Set<Skolem> {
  for (const type of types) {
    visitType(type, (part) => {
      if (part.kind === 'skolem') found.add(part);
    });
  }
  return found;
}

/** The variables that no `forall` within the types binds, in order of appearance. */
export function freeVariables(types: readonly Type[], found = new Set<string>()): Set<string> {
  const visit = (type: Type): Type => {
    const current = follow(type);
    if (current.kind === 'variable') {
      found.add(current.name);
    } else if (current.kind === 'forall') {
      const inner = freeVariables([...current.context, current.body]);
      for (const binder of current.binders) inner.delete(binder.name);
      for (const name of inner) found.add(name);
    } else {
      mapChildren(current, visit);
    }
    return type;
  };
  types.forEach(visit);
  return found;
}

/** `name`, or the first of `name1`, `name2` and so on that is not taken. */
export function unusedName(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let suffix = 1; taken.has(candidate); suffix++) candidate = `${name}${suffix}`;
  return candidate;
}

/** Replaces variables, and renames any binder that would capture a replacement. */
export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  const visit = (part: Type): Type => {
    if (part.kind === 'variable') return substitution.get(part.name) ?? part;
    if (part.kind === 'forall') return substituteUnder(part, substitution);
    return mapChildren(part, visit);
  };
  return visit(type);
}

function substituteUnder(type: Forall, outer: Substitution): Type {
  const free = freeVariables([type]);
  const inner = new Map([...outer].filter(([name]) => free.has(name)));
  if (inner.size === 0) return type;
  const incoming = freeVariables([...inner.values()]);
  const taken = new Set([...incoming, ...free, ...type.binders.map((binder) => binder.name)]);
  const binders = type.binders.map((binder): Binder => {
    if (!incoming.has(binder.name)) return binder;
    const name = unusedName(binder.name, taken);
    taken.add(name);
    inner.set(binder.name, variableType(name));
    return { ...binder, name };
  });
  return {
    kind: 'forall',
    binders,
    context: type.context.map((constraint) => substitute(constraint, inner)),
    body: substitute(type.body, inner),
  };
}

export function zipSubstitution(
  names: readonly string[],
  types: readonly Type[],
): Map<string, Type> {
  return new Map(names.map((name, index) => [name, types[index]]));
}

export function allEqual(left: readonly Type[], right: readonly Type[]): boolean {
  return (
    left.length === right.length && left.every((type, index) => typesEqual(type, right[index]))
  );
}

/** Whether two types are the same, through synonyms and up to the names of bound variables. */
export function typesEqual(leftType: Type, rightType: Type): boolean {
  const left = expand(leftType);
  const right = expand(rightType);
  if (left === right) return true;
  switch (left.kind) {
    case 'constructor':
      return right.kind === 'constructor' && left.id === right.id;
    case 'variable':
      return right.kind === 'variable' && left.name === right.name;
    case 'literal':
      return right.kind === 'literal' && left.sort === right.sort && left.value === right.value;
    case 'family':
      return (
        right.kind === 'family' && left.id === right.id && allEqual(left.arguments, right.arguments)
      );
    case 'application':
    case 'function': {
      if (right.kind !== 'application' && right.kind !== 'function') return false;
      const first = splitApplication(left);
      const second = splitApplication(right);
      return allEqual(first.arguments, second.arguments) && typesEqual(first.head, second.head);
    }
    case 'forall': {
      if (right.kind !== 'forall' || left.binders.length !== right.binders.length) return false;
      const renaming = zipSubstitution(
        right.binders.map((binder) => binder.name),
        left.binders.map((binder) => variableType(binder.name)),
      );
      const renamed = [...right.context, right.body].map((part) => substitute(part, renaming));
      return allEqual([...left.context, left.body], renamed);
    }
    default:
      return false;
  }
}
