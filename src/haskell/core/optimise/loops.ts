/**
 * A recursive top-level function as a local loop, which can be inlined. Parameters that every
 * recursive call passes on unchanged stay outside the loop (the static argument transformation),
 * so a function that is passed as one becomes a known function inside it.
 */
import type { Id } from '../../syntax/name.ts';
import { apply, block, copyOf, lambda } from '../build.ts';
import type { CompiledDefinition } from '../definition.ts';
import { decode } from '../encoding.ts';
import { mapChildren } from '../rewrite.ts';
import { forEachChild } from '../traverse.ts';
import { Local } from '../tree.ts';
import type { Apply, Expr, Lambda } from '../tree.ts';
import { analyseUsage } from '../usage.ts';
import type { Callee } from './program.ts';

const LARGEST_LOOP = 100;

export interface LocalLoop {
  binder: Local;
  value: Lambda;
  /** For each parameter of the function: its variable if it stays outside, and otherwise null. */
  fixed: (Local | null)[];
}

/** The calls of a function, or null if it is also used in some other way. */
export function exactCalls(
  body: Expr,
  isSelf: (head: Expr) => boolean,
  arity: number,
): Apply[] | null {
  const calls: Apply[] = [];
  let escapes = false;
  const visit = (expr: Expr): void => {
    if (expr.kind === 'apply' && isSelf(expr.head) && expr.arguments.length === arity) {
      calls.push(expr);
      expr.arguments.forEach(visit);
    } else if (isSelf(expr)) escapes = true;
    else forEachChild(expr, visit);
  };
  visit(body);
  return escapes ? null : calls;
}

export function replaceCalls(body: Expr, calls: Apply[], replace: (values: Expr[]) => Expr): Expr {
  const wanted = new Set<Expr>(calls);
  const visit = (expr: Expr): Expr =>
    expr.kind === 'apply' && wanted.has(expr)
      ? replace(expr.arguments.map(visit))
      : mapChildren(expr, visit);
  return visit(body);
}

export function mayBeLoop(callee: Callee): callee is CompiledDefinition {
  const small = callee.arity > 0 && callee.size <= LARGEST_LOOP;
  return small && callee.recursive === true && callee.inline !== 'never' && !!callee.core;
}

/** The variables that a function's body gives to a parameter once it is evaluated, and the parameter. */
function namesOf(parameter: Local, body: Expr): Set<Expr> {
  const names = new Set<Expr>([parameter]);
  const visit = (expr: Expr): void => {
    for (const step of expr.kind === 'block' ? expr.steps : []) {
      if (step.kind === 'evaluate' && step.value === parameter) names.add(step.binder);
    }
    forEachChild(expr, visit);
  };
  visit(body);
  return names;
}

/** A fresh copy. Null unless the function's every mention of itself is a call. */
export function localLoop(id: Id, definition: CompiledDefinition): LocalLoop | null {
  const { parameters, body } = decode(definition.core) as Lambda;
  const calls = exactCalls(
    body,
    (head) => head.kind === 'global' && head.id === id,
    parameters.length,
  );
  if (calls === null || calls.length === 0) return null;
  const fixed = parameters.map((parameter, index) => {
    const names = namesOf(parameter, body);
    return calls.every((call) => names.has(call.arguments[index])) ? parameter : null;
  });
  // A loop without parameters would be a value, and an action must keep its world.
  if (!fixed.includes(null) || parameters.at(-1)?.role === 'world') fixed[fixed.length - 1] = null;
  const binder = new Local();
  const changing = <Item>(items: Item[]): Item[] => items.filter((_, at) => fixed[at] === null);
  const looping = replaceCalls(body, calls, (values) => apply(binder, changing(values)));
  return {
    binder,
    value: { kind: 'lambda', parameters: changing(parameters), body: looping },
    fixed,
  };
}

const unfoldings = new WeakMap<CompiledDefinition, Lambda | null>();

/** The function, with its loop inside it and usage analysed. Null unless it calls a fixed parameter. */
export function loopUnfolding(id: Id, definition: CompiledDefinition): Lambda | null {
  let unfolding = unfoldings.get(definition);
  if (unfolding === undefined) {
    const loop = localLoop(id, definition);
    unfolding = loop && wrap(loop);
    unfoldings.set(definition, unfolding);
  }
  return unfolding;
}

function wrap({ binder, value, fixed }: LocalLoop): Lambda | null {
  const starts = value.parameters.map(copyOf);
  let next = 0;
  const parameters = fixed.map((parameter) => parameter ?? starts[next++]);
  const body = block([{ kind: 'recursive', bindings: [{ binder, value }] }], apply(binder, starts));
  const whole = analyseUsage(lambda(parameters, body));
  return fixed.some((parameter) => parameter?.called) ? whole : null;
}
