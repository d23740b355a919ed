/** When to copy a function's body to a call: when it is small, or its arguments will simplify it. */
import type { Id } from '../../syntax/name.ts';
import { bodyOf } from '../definition.ts';
import { sizeOf } from '../traverse.ts';
import type { Expr, Lambda, Local } from '../tree.ts';
import { analyseUsage } from '../usage.ts';
import { lookThrough } from './environment.ts';
import type { Pending } from './environment.ts';
import { loopUnfolding, mayBeLoop } from './loops.ts';
import type { Callee } from './program.ts';
import type { Simplifier } from './simplifier.ts';

/** No larger than the call itself, more or less. */
const TINY = 6;
const SMALL_IN_LIBRARY = 12;
const SMALL = 26;
const LARGEST = 160;
const FOR_KNOWN_FUNCTION = 90;
const FOR_KNOWN_CONSTRUCTOR = 14;
const FOR_EXTRA_ARGUMENT = 20;
/** Ends the unrolling of a function that is passed to itself, and keeps the host's stack safe. */
const DEEPEST_INLINING = 420;

type Argument = 'function' | 'constructor' | 'computed' | 'unknown';

function describe(simplifier: Simplifier, argument: Pending): Argument {
  const source = lookThrough(argument);
  switch (source.kind) {
    case 'function':
      return 'function';
    case 'literal':
      return 'constructor';
    case 'global':
      return simplifier.program.demand(source.id).arity > 0 ? 'function' : 'unknown';
    case 'local': {
      const known = simplifier.facts.known.get(source)?.kind;
      return known === 'function' || known === 'constructor' ? known : 'unknown';
    }
    case 'pending':
      if (source.expr.kind === 'lambda') return 'function';
      return source.expr.kind === 'construct' ? 'constructor' : 'computed';
    default:
      return 'unknown';
  }
}

function benefit(simplifier: Simplifier, { parameters }: Lambda, args: Pending[]): number {
  let total = args.length > parameters.length ? FOR_EXTRA_ARGUMENT : 0;
  parameters.forEach((parameter, index) => {
    const argument = describe(simplifier, args[index]);
    if (parameter.called && (argument === 'function' || argument === 'computed')) {
      total += FOR_KNOWN_FUNCTION;
    } else if (parameter.inspected && argument === 'constructor') total += FOR_KNOWN_CONSTRUCTOR;
  });
  return total;
}

function accept(simplifier: Simplifier, size: number, gain: () => number): boolean {
  const { program } = simplifier;
  if (program.depth > DEEPEST_INLINING) return false;
  if (size > TINY) {
    if (size > simplifier.budget) return false;
    const small = program.library ? SMALL_IN_LIBRARY : SMALL;
    if (size > small && size > small + gain()) return false;
  }
  simplifier.budget -= size;
  return simplifier.budget > -LARGEST * LARGEST;
}

/** A tiny combinator, such as `.`, that is given known functions alone becomes one known function. */
function composes(simplifier: Simplifier, { size, performs }: Callee, args: Pending[]): boolean {
  if (size > TINY || performs === true || args.length === 0) return false;
  const known = args.every((argument) => describe(simplifier, argument) === 'function');
  return known && accept(simplifier, size, () => 0);
}

export function globalToInline(
  simplifier: Simplifier,
  callee: Callee,
  args: Pending[],
): Expr | null {
  if (callee.core === undefined || callee.recursive === true) return null;
  if (callee.inline === 'never' || callee.diverges === true) return null;
  // Of the values, only another name for an atom can be copied without repeating work.
  if (callee.arity === 0) return callee.size === 0 ? bodyOf(callee) : null;
  if (args.length < callee.arity) return composes(simplifier, callee, args) ? bodyOf(callee) : null;
  const gain = (): number => {
    if (callee.inline === 'always') return LARGEST;
    return callee.size > LARGEST ? 0 : benefit(simplifier, bodyOf(callee) as Lambda, args);
  };
  return accept(simplifier, callee.size, gain) ? bodyOf(callee) : null;
}

/** A recursive function is copied as a local loop, for the sake of a known function that it calls. */
export function loopToInline(
  simplifier: Simplifier,
  id: Id,
  callee: Callee,
  args: Pending[],
): Expr | null {
  if (simplifier.program.library || !mayBeLoop(callee) || args.length < callee.arity) return null;
  const isFunction = args.map((argument) => describe(simplifier, argument) === 'function');
  const loop = isFunction.includes(true) ? loopUnfolding(id, callee) : null;
  if (!loop?.parameters.some(({ called }, index) => called && isFunction[index])) return null;
  return accept(simplifier, callee.size, () => FOR_KNOWN_FUNCTION) ? loop : null;
}

export function localToInline(simplifier: Simplifier, head: Local, args: Pending[]): Expr | null {
  const known = simplifier.facts.known.get(head);
  if (known?.kind !== 'function' || known.lambda === null || args.length < known.arity) return null;
  const { lambda } = known;
  if (known.size === null) {
    known.size = sizeOf(lambda);
    // In place, since the analysis marks variables that the tree which is written also holds.
    if (known.size <= LARGEST) lambda.body = analyseUsage(lambda).body;
  }
  if (known.size > LARGEST) return null;
  return accept(simplifier, known.size, () => benefit(simplifier, lambda, args)) ? lambda : null;
}
