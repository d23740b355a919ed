/**
 * Types, kinds and constraints, after kind checking. They share one representation. Kind arguments
 * are not kept, so inference never looks at a kind.
 */
import { KNOWN_CLASSES, KNOWN_TYPES, tupleId } from '../names/known.ts';
import type { Id } from '../syntax/name.ts';
import type { SkolemOrigin } from './origin.ts';

export type Type =
  /** A data type or a class; with `promoted`, a data constructor. */
  | { kind: 'constructor'; id: Id; promoted?: true }
  /** `synonym` is how the author wrote a monad that inference took out of a type such as `State s a`. */
  | { kind: 'application'; head: Type; argument: Type; synonym?: Type }
  /** A saturated `->` always has this form: `applyType` sees to it. */
  | { kind: 'function'; from: Type; to: Type }
  /** Bound by a `forall`, or by the declaration that holds the type. See `kind-heads.ts` for `kindHead`. */
  | { kind: 'variable'; name: string; kindHead?: Id }
  | Forall
  /** A saturated synonym, kept so that messages can use the author's words. */
  | { kind: 'synonym'; id: Id; arguments: Type[]; expansion: Type }
  /** A saturated type family. A data family is a `constructor`. */
  | { kind: 'family'; id: Id; arguments: Type[] }
  /** A natural is held in decimal. */
  | { kind: 'literal'; sort: 'natural' | 'symbol' | 'character'; value: string }
  | Meta
  | Skolem;

export type Kind = Type;

export interface Binder {
  name: string;
  /** The author did not write it, so a type application skips it. */
  inferred?: true;
}

/** `forall binders. context => body`. Each constraint is one dictionary argument at run time. */
export interface Forall {
  kind: 'forall';
  binders: Binder[];
  context: Type[];
  body: Type;
}

/** A type that inference has yet to find. */
export interface Meta {
  kind: 'meta';
  unique: number;
  /** The name that it takes in messages, and if it is generalised. */
  name: string;
  /** How many generalisations and signatures enclose it. */
  level: number;
  solution: Type | null;
}

/** A rigid type variable: one fixed, unknown type. */
export interface Skolem {
  kind: 'skolem';
  unique: number;
  name: string;
  level: number;
  origin: SkolemOrigin;
  kindHead?: Id;
}

export function constructorType(id: Id): Type {
  return { kind: 'constructor', id };
}

export function variableType(name: string): Type {
  return { kind: 'variable', name };
}

export const TYPE_KIND = constructorType(KNOWN_TYPES.type);
export const CONSTRAINT_KIND = constructorType(KNOWN_TYPES.constraint);
export const ARROW = constructorType(KNOWN_TYPES.arrow);
export const LIST = constructorType(KNOWN_TYPES.list);
export const UNIT = constructorType(KNOWN_TYPES.unit);
export const BOOL = constructorType(KNOWN_TYPES.bool);
export const CHAR = constructorType(KNOWN_TYPES.char);
export const INTEGER = constructorType(KNOWN_TYPES.integer);
export const IO = constructorType(KNOWN_TYPES.io);

/** Follows solved metas, and keeps synonyms. */
export function follow(type: Type): Type {
  let current = type;
  while (current.kind === 'meta' && current.solution) current = current.solution;
  return current;
}

/** Follows solved metas and synonyms, to show the outermost form of a type. */
export function expand(type: Type): Type {
  let current = follow(type);
  while (current.kind === 'synonym') current = follow(current.expansion);
  return current;
}

export function applyType(head: Type, argument: Type): Type {
  const inner = follow(head);
  if (inner.kind === 'application' && isConstructor(inner.head, KNOWN_TYPES.arrow)) {
    return { kind: 'function', from: inner.argument, to: argument };
  }
  return { kind: 'application', head, argument };
}

/** As `expand`, and also through a synonym for the head alone, such as `State s`. */
export function withoutSynonym(type: Type): Type {
  const outer = expand(type);
  return outer.kind === 'application'
    ? applyType(withoutSynonym(outer.head), outer.argument)
    : outer;
}

export function applyTypes(head: Type, types: readonly Type[]): Type {
  return types.reduce(applyType, head);
}

export function functionType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight<Type>((to, from) => ({ kind: 'function', from, to }), result);
}

export function forallType(binders: Binder[], context: Type[], body: Type): Type {
  if (binders.length === 0 && context.length === 0) return body;
  return { kind: 'forall', binders, context, body };
}

export function listType(element: Type): Type {
  return { kind: 'application', head: LIST, argument: element };
}

/** A tuple of types, or of constraints. */
export function tupleType(elements: readonly Type[]): Type {
  return applyTypes(constructorType(tupleId(elements.length)), elements);
}

export function classConstraint(classId: Id, ...types: Type[]): Type {
  return applyTypes(constructorType(classId), types);
}

export function equalityConstraint(left: Type, right: Type): Type {
  return classConstraint(KNOWN_CLASSES.equality, left, right);
}

/** `?label :: type`. */
export function implicitConstraint(label: string, type: Type): Type {
  return classConstraint(
    KNOWN_CLASSES.implicitParameter,
    { kind: 'literal', sort: 'symbol', value: label },
    type,
  );
}

export function isConstructor(type: Type, id: Id): boolean {
  const expanded = expand(type);
  return expanded.kind === 'constructor' && expanded.id === id;
}

/** A type as a head and its arguments, through synonyms. `a -> b` has the head `->`. */
export function splitApplication(type: Type): { head: Type; arguments: Type[] } {
  const types: Type[] = [];
  let head = expand(type);
  if (head.kind === 'function') return { head: ARROW, arguments: [head.from, head.to] };
  while (head.kind === 'application') {
    types.push(head.argument);
    head = expand(head.head);
  }
  return { head, arguments: types.reverse() };
}

/** The type constructor or class at the head of a type, or null. */
export function headId(type: Type): Id | null {
  let head = expand(type);
  if (head.kind === 'function') return KNOWN_TYPES.arrow;
  while (head.kind === 'application') head = expand(head.head);
  return head.kind === 'constructor' ? head.id : null;
}

/** The parameters and result of a function type, through synonyms. */
export function splitFunction(type: Type): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  let result = type;
  for (let next = expand(result); next.kind === 'function'; next = expand(result)) {
    parameters.push(next.from);
    result = next.to;
  }
  return { parameters, result };
}
