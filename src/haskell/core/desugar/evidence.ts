/** Dictionaries. One that is built from parameters is built once, where the last of them is bound. */
import type { Id } from '../../syntax/name.ts';
import type { Evidence } from '../../types/elaborated.ts';
import { abstract, apply, construct, lambda } from '../build.ts';
import { Local } from '../tree.ts';
import type { Atom, Expr, Step } from '../tree.ts';
import type { Context } from './context.ts';
import { desugarTerm } from './terms.ts';

export interface EvidenceHome {
  /** Homes are numbered as they open, so of two that are open the later is the inner. */
  rank: number;
  steps: Step[];
  shared: Map<string, Local>;
}

interface Desugared {
  expr: Expr;
  /** Equal for equal dictionaries. Null for one that must stay where it is. */
  key: string | null;
  /** Null for a constant. */
  home: EvidenceHome | null;
}

/** A function of dictionaries. */
export function overloaded(context: Context, ids: readonly Id[], build: () => Expr): Expr {
  if (ids.length === 0) return build();
  const home: EvidenceHome = { rank: context.homes.size, steps: [], shared: new Map() };
  const bound = ids.map((id) => [id, new Local('dictionary')] as const);
  const parameters = bound.map(([, local]) => local);
  for (const parameter of parameters) context.homes.set(parameter, home);
  const body = context.within(bound, build);
  // The steps go under any further parameters, so that the function keeps its whole arity. Code
  // that was cut out adds to them later, so the block holds this very array.
  const inner = body.kind === 'lambda' ? body.body : body;
  const withSteps: Expr = { kind: 'block', steps: home.steps, result: inner };
  return abstract(
    parameters,
    body.kind === 'lambda' ? lambda(body.parameters, withSteps) : withSteps,
  );
}

export function desugarEvidence(context: Context, evidence: Evidence): Expr {
  return desugar(context, evidence).expr;
}

function desugar(context: Context, evidence: Evidence): Desugared {
  switch (evidence.kind) {
    case 'slot':
      if (evidence.evidence === null) throw new Error('A constraint was left unsolved');
      return desugar(context, evidence.evidence);
    case 'parameter':
      return parameter(context, evidence.id);
    case 'superclass': {
      const { expr, key, home } = desugar(context, evidence.of);
      const { index } = evidence;
      return { expr: { kind: 'method', of: expr, index }, key: key && `${key}.${index}`, home };
    }
    case 'record': {
      const fields = evidence.fields.map((field) => desugarTerm(context, field));
      return { expr: construct(0, fields), key: fields.length === 0 ? '()' : null, home: null };
    }
    case 'instance':
      return instance(context, evidence.id, evidence.arguments);
  }
}

function parameter(context: Context, id: Id): Desugared {
  const expr: Atom = context.lookup(id);
  const home = context.homes.get(expr) ?? null;
  return { expr, key: home && id, home };
}

function instance(context: Context, id: Id, premises: Evidence[]): Desugared {
  const parts = premises.map((premise) => desugar(context, premise));
  const expr = apply(
    context.lookup(id),
    parts.map((part) => part.expr),
  );
  if (parts.some((part) => part.key === null)) return { expr, key: null, home: null };
  const key = `(${id} ${parts.map((part) => part.key).join(' ')})`;
  const home = parts.reduce<EvidenceHome | null>((inner, part) => innerOf(inner, part.home), null);
  return { expr: home === null ? expr : share(home, key, expr), key, home };
}

function innerOf(left: EvidenceHome | null, right: EvidenceHome | null): EvidenceHome | null {
  if (left === null || right === null) return left ?? right;
  return left.rank > right.rank ? left : right;
}

function share(home: EvidenceHome, key: string, value: Expr): Local {
  let binder = home.shared.get(key);
  if (binder === undefined) {
    binder = new Local('dictionary');
    home.shared.set(key, binder);
    home.steps.push({ kind: 'let', binder, value });
  }
  return binder;
}
