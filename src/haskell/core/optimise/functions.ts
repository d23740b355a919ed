/**
 * Lambdas and local functions. A local function is simplified once for each way in which it is
 * called: with which constant dictionaries, and with how many arguments. A call that supplies more
 * arguments than the lambda takes shares nothing, so giving its version those as parameters is safe.
 */
import { copyOf, freshLocals, lambda } from '../build.ts';
import { dictionaryCount } from '../definition.ts';
import { sizeOf } from '../traverse.ts';
import { Local } from '../tree.ts';
import type { Expr, Lambda, Step } from '../tree.ts';
import { raiseArity } from './arity.ts';
import { bind } from './blocks.ts';
import { callAtom, constantDictionaries } from './calls.ts';
import { lookThrough, settled } from './environment.ts';
import type { Environment, FunctionGroup, LocalFunction, Pending } from './environment.ts';
import type { KnownFunction } from './facts.ts';
import type { ConstantDictionaries } from './program.ts';
import type { Simplifier } from './simplifier.ts';
import { share } from './values.ts';

const MOST_VERSIONS = 3;

export function applyLambda(
  simplifier: Simplifier,
  { parameters, body }: Lambda,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  simplifier.changed ||= args.length > 0;
  if (args.length >= parameters.length) {
    parameters.forEach((parameter, index) => bind(simplifier, parameter, args[index], env, out));
    return simplifier.simplify(body, env, args.slice(parameters.length), out);
  }
  // These arguments end up outside the lambda that remains, so they must not move into it.
  args.forEach((argument, index) =>
    env.set(parameters[index], lookThrough(share(simplifier, argument, out))),
  );
  const remaining = parameters.slice(args.length).map((parameter) => rename(parameter, env));
  return raiseArity(simplifier, lambda(remaining, simplifier.scoped(body, env, [])), null);
}

function rename(parameter: Local, env: Environment): Local {
  const copy = copyOf(parameter);
  env.set(parameter, copy);
  return copy;
}

export function openGroup(simplifier: Simplifier, recursive: boolean, out: Step[]): FunctionGroup {
  const step = { kind: 'recursive' as const, bindings: [] };
  out.push(step);
  return { step, mark: simplifier.facts.mark, recursive, queue: [] };
}

export function defineFunction(
  binder: Local,
  value: Lambda,
  env: Environment,
  group: FunctionGroup,
): LocalFunction {
  const mostVersions = binder.pinned ? 0 : MOST_VERSIONS;
  return { kind: 'function', lambda: value, env, group, versions: new Map(), mostVersions };
}

export function callLocalFunction(
  simplifier: Simplifier,
  target: LocalFunction,
  given: Pending[],
  out: Step[],
): Expr {
  const args = [...given];
  const constants = constantDictionaries(simplifier, dictionaryCount(target.lambda), args, out);
  const extra = Math.max(args.length - target.lambda.parameters.length, 0);
  const key = versionKey(constants, extra);
  const affordable = target.versions.size < target.mostVersions && simplifier.budget > 0;
  const version =
    target.versions.get(key) ??
    (affordable
      ? addVersion(simplifier, target, constants, extra)
      : plainVersion(simplifier, target));
  return callAtom(simplifier, version, args, out);
}

function versionKey(constants: ConstantDictionaries, extra: number): string {
  const named = constants.some((constant) => constant !== null);
  return named ? `${extra} ${constants.map((constant) => constant?.id).join(' ')}` : `${extra}`;
}

/** The version that suits any call. */
export function plainVersion(simplifier: Simplifier, target: LocalFunction): Local {
  return target.versions.get(versionKey([], 0)) ?? addVersion(simplifier, target, [], 0);
}

function addVersion(
  simplifier: Simplifier,
  target: LocalFunction,
  constants: ConstantDictionaries,
  extra: number,
): Local {
  const { group, env } = target;
  if (target.versions.size > 0) simplifier.budget -= sizeOf(target.lambda);
  const binder = new Local('value', true);
  target.versions.set(versionKey(constants, extra), binder);
  const arity = target.lambda.parameters.length + extra;
  const known: KnownFunction = { kind: 'function', arity, lambda: null, size: null };
  simplifier.facts.known.set(binder, known);

  inTurn(group, () =>
    simplifier.facts.asAt(group.mark, () => {
      const own = target.lambda.parameters.map((parameter) => rename(parameter, env));
      constants.forEach((constant, index) => {
        if (constant !== null) env.set(target.lambda.parameters[index], constant);
      });
      const added = freshLocals(extra);
      const body = simplifier.scoped(target.lambda.body, env, added.map(settled));
      const value = raiseArity(simplifier, lambda([...own, ...added], body), binder);
      group.step.bindings.push({ binder, value });
      known.arity = value.parameters.length;
      if (!group.recursive) known.lambda = value;
    }),
  );
  return binder;
}

/** The versions of a group share one environment, so one must be finished before the next begins. */
function inTurn({ queue }: FunctionGroup, work: () => void): void {
  if (queue.push(work) > 1) return;
  for (const job of queue) job();
  queue.length = 0;
}
