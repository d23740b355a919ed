/** Calls of known functions: resolving methods, inlining, and specialising to dictionaries. */
import { apply, global } from '../build.ts';
import { bodyOf, memberId } from '../definition.ts';
import { isAtom } from '../tree.ts';
import type { Atom, Expr, Global, Method, Step } from '../tree.ts';
import { lookThrough, pending, settled } from './environment.ts';
import type { Environment, Pending } from './environment.ts';
import { globalToInline, localToInline, loopToInline } from './inlining.ts';
import { diverges } from './program.ts';
import type { Callee, ConstantDictionaries } from './program.ts';
import type { Simplifier } from './simplifier.ts';
import { nameOutput } from './values.ts';

/** A larger function is not copied for the sake of its dictionaries. */
const LARGEST_SPECIALISED = 1500;

export function applyUnknown(
  simplifier: Simplifier,
  head: Expr,
  args: Pending[],
  out: Step[],
): Expr {
  if (args.length === 0 || diverges(simplifier.program, head)) return head;
  return apply(
    head,
    args.map((argument) => simplifier.delay(argument, out)),
  );
}

export function callAtom(simplifier: Simplifier, atom: Atom, args: Pending[], out: Step[]): Expr {
  const head = simplifier.facts.resolve(atom);
  if (head.kind === 'global') return callGlobal(simplifier, head, args, out);
  if (head.kind === 'literal' || args.length === 0) return head;
  const body = localToInline(simplifier, head, args);
  if (body !== null) return simplifier.simplify(body, new Map(), args, out);
  return applyUnknown(simplifier, head, args, out);
}

function isConstantDictionary(simplifier: Simplifier, atom: Atom): atom is Global {
  if (atom.kind !== 'global') return false;
  const { sort, arity } = simplifier.program.callee(atom.id);
  return sort === 'dictionary' || (sort === 'instance' && arity === 0);
}

/** Simplifies the first arguments, in place, to see which of them are constant dictionaries. */
export function constantDictionaries(
  simplifier: Simplifier,
  count: number,
  args: Pending[],
  out: Step[],
): ConstantDictionaries {
  return args.slice(0, count).map((argument, index) => {
    const source = lookThrough(argument);
    // A record, such as a call stack, is never constant, and is best left to move to its use.
    if (source.kind === 'pending' && source.expr.kind === 'construct') return null;
    const atom = nameOutput(simplifier, simplifier.delay(argument, out), out);
    args[index] = settled(atom);
    return isConstantDictionary(simplifier, atom) ? atom : null;
  });
}

function callGlobal(simplifier: Simplifier, head: Global, given: Pending[], out: Step[]): Expr {
  const callee = simplifier.program.demand(head.id);
  const args = [...given];
  const constants = constantDictionaries(simplifier, callee.dictionaries ?? 0, args, out);
  if (callee.sort === 'instance') {
    const complete = constants.length > 0 && constants.every((constant) => constant !== null);
    const dictionary = complete ? simplifier.program.dictionary(head.id, [...constants]) : null;
    return dictionary ?? applyUnknown(simplifier, head, args, out);
  }
  const body =
    globalToInline(simplifier, callee, args) ?? loopToInline(simplifier, head.id, callee, args);
  if (body !== null) return simplifier.simplify(body, new Map(), args, out);
  const copy = specialised(simplifier, head, callee, constants, args.length);
  if (copy === null) return applyUnknown(simplifier, head, args, out);
  simplifier.changed = true;
  const remaining = args.filter((_, index) => (constants.at(index) ?? null) === null);
  return callGlobal(simplifier, copy, remaining, out);
}

function specialised(
  simplifier: Simplifier,
  { id }: Global,
  callee: Callee,
  constants: ConstantDictionaries,
  given: number,
): Global | null {
  const { program } = simplifier;
  if (callee.arity === 0 || callee.diverges === true || id === simplifier.unsettled) return null;
  const fixed = constants.filter((constant) => constant !== null).length;
  if (fixed === 0 || callee.size > LARGEST_SPECIALISED) {
    const gains = given > callee.arity && (callee.curried === true || callee.core === undefined);
    return gains ? program.specialise(id, [], given) : null;
  }
  // A dictionary shares the work that a method does before its first lambda, and so must the copy.
  const isMemberValue = callee.sort === 'member' && callee.arity === callee.dictionaries;
  const count = isMemberValue ? callee.arity : Math.max(given, callee.arity);
  // Any other overloaded value is computed anew at each use, which a trace would show.
  const newlyShared = count === fixed && !isMemberValue;
  if (newlyShared && (program.cautious || callee.inline === 'never')) return null;
  return program.specialise(id, constants, count);
}

/** The instance that a dictionary comes from, and the dictionaries of its context. */
function instanceOf(simplifier: Simplifier, atom: Atom): { id: string; context: Atom[] } | null {
  if (atom.kind !== 'global') {
    const known = simplifier.facts.known.get(atom);
    return known?.kind === 'instance' ? known : null;
  }
  const callee = simplifier.program.callee(atom.id);
  if (callee.sort === 'instance') return { id: atom.id, context: [] };
  if (callee.sort !== 'dictionary' || callee.core === undefined) return null;
  const body = bodyOf(callee);
  if (body.kind !== 'apply' || body.head.kind !== 'global') return null;
  return { id: body.head.id, context: body.arguments.filter(isAtom) };
}

export function simplifyMethod(
  simplifier: Simplifier,
  { of, index }: Method,
  env: Environment,
  args: Pending[],
  out: Step[],
): Expr {
  let dictionary = simplifier.delay(pending(of, env), out);
  if (dictionary.kind !== 'method') dictionary = nameOutput(simplifier, dictionary, out);
  if (isAtom(dictionary)) {
    const field = simplifier.facts.fieldOf(dictionary, index);
    if (field !== undefined) return callAtom(simplifier, field, args, out);
    const instance = instanceOf(simplifier, dictionary);
    if (instance !== null) {
      const member = global(memberId(instance.id, index));
      return callGlobal(simplifier, member, [...instance.context.map(settled), ...args], out);
    }
  }
  return applyUnknown(simplifier, { kind: 'method', of: dictionary, index }, args, out);
}
