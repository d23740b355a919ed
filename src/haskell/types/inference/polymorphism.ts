/** Going under a `forall`: with metas to use a polymorphic thing, with rigid variables to make one. */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Evidence, Term } from '../elaborated.ts';
import type { ConstraintOrigin, SkolemOrigin } from '../origin.ts';
import { applyEvidence, overloaded } from '../terms.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import { expand } from '../type.ts';
import type { Binder, Meta, Skolem, Type } from '../type.ts';
import type { Checker } from './checker.ts';

/** A meta for a bound variable. The number in an inferred `a2` only told it from its neighbours. */
export function metaFor(checker: Checker, binder: Binder): Meta {
  return checker.meta(binder.inferred ? binder.name.replace(/\d+$/, '') : binder.name);
}

/** Fresh metas for some variables, by name. */
export function freshSubstitution(checker: Checker, names: readonly string[]): Map<string, Type> {
  return new Map(names.map((name) => [name, checker.meta(name)]));
}

/** Removes the outer `forall`s of a type, and asks for the dictionaries of their contexts. */
export function instantiate(
  checker: Checker,
  polytype: Type,
  origin: ConstraintOrigin,
  span: Span,
): { type: Type; evidence: Evidence[] } {
  const evidence: Evidence[] = [];
  let type = polytype;
  for (let outer = expand(type); outer.kind === 'forall'; outer = expand(type)) {
    const substitution = new Map(
      outer.binders.map((binder) => [binder.name, metaFor(checker, binder)]),
    );
    for (const constraint of outer.context) {
      evidence.push(checker.want(substitute(constraint, substitution), origin, span));
    }
    type = substitute(outer.body, substitution);
  }
  return { type, evidence };
}

/**
 * Removes the outer `forall`s of a type, and assumes their contexts until the enclosing `scoped`
 * ends. `scopedIds` are the source's ids for the first variables.
 */
export function skolemise(
  checker: Checker,
  polytype: Type,
  origin: SkolemOrigin,
  scopedIds: readonly Id[] = [],
): { type: Type; dictionaries: Id[] } {
  const skolems: Skolem[] = [];
  const context: Type[] = [];
  let type = polytype;
  for (let outer = expand(type); outer.kind === 'forall'; outer = expand(type)) {
    const names = outer.binders.map((binder) => binder.name);
    const fresh = checker.skolems(names, origin);
    const substitution = zipSubstitution(names, fresh);
    skolems.push(...fresh);
    context.push(...outer.context.map((constraint) => substitute(constraint, substitution)));
    type = substitute(outer.body, substitution);
  }
  scopedIds.forEach((id, index) => checker.typeVariables.set(id, skolems[index]));
  return { type, dictionaries: checker.assume(origin, skolems, context) };
}

/** Builds a term of a polymorphic type, by building one of the type under its `forall`s. */
export function generally(
  checker: Checker,
  polytype: Type,
  origin: SkolemOrigin,
  scopedIds: readonly Id[],
  build: (type: Type) => Term,
): Term {
  return checker.scoped(() => {
    const { type, dictionaries } = skolemise(checker, polytype, origin, scopedIds);
    return overloaded(dictionaries, build(type));
  });
}

/** Uses a term at a type that is no more general than its own. */
export function subsume(
  checker: Checker,
  term: Term,
  actual: Type,
  expected: Type,
  name: string,
  span: Span,
): Term {
  return generally(
    checker,
    expected,
    { kind: 'signature', name, type: expected, span },
    [],
    (wanted) => {
      const { type, evidence } = instantiate(checker, actual, { kind: 'signature', name }, span);
      checker.unify(type, wanted, span);
      return applyEvidence(term, evidence);
    },
  );
}

/** The variables and constraints of all the outer `forall`s of a type, and what lies under them. */
export function splitForalls(polytype: Type): { binders: Binder[]; context: Type[]; body: Type } {
  const outer = expand(polytype);
  if (outer.kind !== 'forall') return { binders: [], context: [], body: polytype };
  const { binders, context, body } = splitForalls(outer.body);
  return { binders: [...outer.binders, ...binders], context: [...outer.context, ...context], body };
}
