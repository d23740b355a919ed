/** Groups of bindings, and lazy patterns. */
import type { Id } from '../../syntax/name.ts';
import type { Failure, TermBinding, TermPattern } from '../../types/elaborated.ts';
import { block, construct, evaluateInto, selectInto } from '../build.ts';
import { Local } from '../tree.ts';
import type { Atom, Binding, Expr, Step } from '../tree.ts';
import { named } from './clauses.ts';
import { desugarFailure } from './constants.ts';
import type { Bound, Context } from './context.ts';
import { matchOne, orElse } from './patterns.ts';
import { desugarTerm } from './terms.ts';

type PatternBinding = Extract<TermBinding, { kind: 'pattern' }>;

/** A pattern binding, as one hidden value that does the matching and a selection for each variable. */
export interface Destructuring {
  whole: Expr;
  parts: [Id, Expr][];
}

function resolved(pattern: TermPattern): Exclude<TermPattern, { kind: 'deferred' }> {
  return pattern.kind === 'deferred' ? resolved(pattern.resolve()) : pattern;
}

export function variablesOf(pattern: TermPattern): Id[] {
  const ids: Id[] = [];
  const pending = [pattern];
  for (const each of pending) {
    const current = resolved(each);
    if (current.kind === 'bind') ids.push(current.id);
    if (current.kind === 'constructor') pending.push(...current.fields);
    else if ('inner' in current) pending.push(current.inner);
  }
  return ids;
}

function selection(whole: Atom, index: number): Expr {
  const steps: Step[] = [];
  const field = selectInto(steps, evaluateInto(steps, whole), index);
  return block(steps, field);
}

function withoutBang(pattern: TermPattern): Exclude<TermPattern, { kind: 'deferred' }> {
  const outer = resolved(pattern);
  return outer.kind === 'bang' ? resolved(outer.inner) : outer;
}

/** For a pattern that does no more than name a value or its fields, the value itself is the whole. */
function simpleParts(pattern: TermPattern, whole: Atom): [Id, Expr][] | null {
  const outer = withoutBang(pattern);
  if (outer.kind === 'bind' && resolved(outer.inner).kind === 'wildcard')
    return [[outer.id, whole]];
  if (outer.kind !== 'constructor' || outer.shape.siblings > 1 || outer.shape.isNewtype)
    return null;
  const parts: [Id, Expr][] = [];
  const first = outer.shape.strict.length - outer.fields.length;
  for (const [index, field] of outer.fields.map(resolved).entries()) {
    if (field.kind === 'wildcard') continue;
    if (field.kind !== 'bind' || resolved(field.inner).kind !== 'wildcard') return null;
    parts.push([field.id, selection(whole, first + index)]);
  }
  return parts;
}

/** `whole` is the name that the caller will give to the hidden value. */
export function destructure(
  context: Context,
  { pattern, failure }: { pattern: TermPattern; failure: Failure },
  value: Expr,
  whole: Atom,
): Destructuring {
  const parts = simpleParts(pattern, whole);
  if (parts !== null) return { whole: value, parts };
  const ids = variablesOf(pattern);
  const gather = (): Expr =>
    construct(
      0,
      ids.map((id) => context.lookup(id)),
    );
  const matching = named([value], ([subject]) =>
    orElse(
      context,
      (fail) => matchOne(context, subject, pattern, gather, fail),
      () => desugarFailure(failure),
    ),
  );
  return { whole: matching, parts: ids.map((id, index) => [id, selection(whole, index)]) };
}

/** Binds the variables of `~pattern`. */
export function bindLazily(
  context: Context,
  subject: Atom,
  { inner, failure }: Extract<TermPattern, { kind: 'lazy' }>,
  build: (bound: Bound) => Expr,
): Expr {
  const binder = new Local();
  const { whole, parts } = destructure(context, { pattern: inner, failure }, subject, binder);
  const steps: Step[] = [{ kind: 'let', binder, value: whole }];
  const bound = parts.map(([id, value]) => {
    const part = new Local();
    steps.push({ kind: 'let', binder: part, value });
    return [id, part] as const;
  });
  return block(steps, build(bound));
}

function isStrict(binding: PatternBinding): boolean {
  return resolved(binding.pattern).kind === 'bang';
}

/** One recursive group, which usage analysis later splits. */
export function desugarBindings(context: Context, group: TermBinding[], body: () => Expr): Expr {
  if (group.length === 0) return body();
  const ids = group.flatMap((each) =>
    each.kind === 'value' ? each.id : variablesOf(each.pattern),
  );
  const locals = new Map(ids.map((id) => [id, new Local()]));
  const bindings: Binding[] = [];
  const steps: Step[] = [{ kind: 'recursive', bindings }];
  const define = (id: Id, value: Expr): void =>
    void bindings.push({ binder: locals.get(id) as Local, value });

  const desugarOne = (binding: TermBinding): void => {
    const value = desugarTerm(context, binding.term);
    if (binding.kind === 'value') return define(binding.id, value);
    const binder = new Local();
    const { whole, parts } = destructure(context, binding, value, binder);
    bindings.push({ binder, value: whole });
    for (const [id, part] of parts) define(id, part);
    if (isStrict(binding)) evaluateInto(steps, binder);
  };

  return context.nest(() =>
    context.within([...locals], () => {
      group.forEach(desugarOne);
      return block(steps, body());
    }),
  );
}
