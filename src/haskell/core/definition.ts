/** A top-level definition, as it is stored and as the optimiser and the linker see it. */
import type { Id } from '../syntax/name.ts';
import { decode, encode } from './encoding.ts';
import type { EncodedExpr } from './encoding.ts';
import { sizeOf } from './traverse.ts';
import type { Expr, Lambda } from './tree.ts';
import { analyseUsage } from './usage.ts';

/** What a caller may know about a definition without reading its body. */
export interface Summary {
  arity: number;
  /**
   * `instance`: builds a dictionary from those of its context; its fields are named by `memberId`.
   * `member`: such a field. `dictionary`: an instance applied to constant dictionaries.
   */
  sort?: 'instance' | 'member' | 'dictionary';
  /** How many of its first parameters are dictionaries. */
  dictionaries?: number;
  /** A bit for each of the first 30 parameters: a call always evaluates it. */
  strict?: number;
  inline?: 'always' | 'never';
  /** It may reach itself, so inlining it might never end. */
  recursive?: true;
  /** Every call raises an exception. */
  diverges?: true;
  /** Its last parameter is the world. */
  performs?: true;
  /** It may return a function, and would do better if given that function's arguments at once. */
  curried?: true;
  /** It comes from a module that can watch the order of evaluation. */
  watches?: true;
  size: number;
}

/** Plain JSON. */
export interface CompiledDefinition extends Summary {
  core: EncodedExpr;
}

/** All that the back end keeps of a module. A `Map` will do. */
export interface ModuleCode {
  readonly size: number;
  get(id: Id): CompiledDefinition | undefined;
  entries(): Iterable<[Id, CompiledDefinition]>;
}

/** Finds a definition in any module that is loaded. It gives the same object each time. */
export type DefinitionLookup = (id: Id) => CompiledDefinition | undefined;

/** A definition straight from the desugarer. */
export interface SourceDefinition {
  id: Id;
  body: Expr;
  sort?: Summary['sort'];
  inline?: Summary['inline'];
}

/** The definition of one field of an instance's dictionary, as a function of the instance's context. */
export function memberId(instance: Id, index: number): Id {
  return `${instance}$${index}`;
}

export function dictionaryCount({ parameters }: Lambda): number {
  const first = parameters.findIndex(({ role }) => role !== 'dictionary');
  return first === -1 ? parameters.length : first;
}

type Declared = Pick<Summary, 'sort' | 'inline'>;

/** What the body's shape tells. Whatever does not apply is left out, to keep the JSON short. */
export function summarise(body: Expr, { sort, inline }: Declared): Summary {
  const summary: Summary = { arity: 0, size: sizeOf(body) };
  if (sort !== undefined) summary.sort = sort;
  if (inline !== undefined) summary.inline = inline;
  if (body.kind !== 'lambda') return summary;
  summary.arity = body.parameters.length;
  if (dictionaryCount(body) > 0) summary.dictionaries = dictionaryCount(body);
  if (body.parameters.at(-1)?.role === 'world') summary.performs = true;
  return summary;
}

export function compile(body: Expr, declared: Declared): CompiledDefinition {
  return { ...summarise(body, declared), core: encode(body) };
}

const decodedBodies = new WeakMap<CompiledDefinition, Expr>();

/** The body, with usage analysed. It is shared, so no pass may change it. */
export function bodyOf(definition: CompiledDefinition): Expr {
  let body = decodedBodies.get(definition);
  if (body === undefined) {
    body = analyseUsage(decode(definition.core));
    decodedBodies.set(definition, body);
  }
  return body;
}

export function requireDefinition(lookup: DefinitionLookup, id: Id): CompiledDefinition {
  const definition = lookup(id);
  if (definition === undefined) throw new Error(`No loaded module defines ${id}`);
  return definition;
}
