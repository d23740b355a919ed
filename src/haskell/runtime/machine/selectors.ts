/**
 * The two thunks of a lazy pair, as in `let (line, rest) = break ...`. While `line` is consumed,
 * `rest` would hold the pair, and with it all of `line`. GHC's collector resolves such thunks; here
 * each knows its sibling, and resolves it as soon as the pair is evaluated (Sparud, 1993).
 */
import { FRAME_WORDS } from './evaluation.ts';
import type { Machine } from './machine.ts';
import type { ResumePoint } from './thread.ts';
import { EMPTY, Thunk } from './values.ts';
import type { Pair, Result, Value } from './values.ts';

/** The code of a thunk whose slots are the pair and the sibling. */
type Selector = (depth: number, pair: Value, sibling: Value) => Result;

export function createSelectors(machine: Machine): { first: Selector; second: Selector } {
  const { evaluate } = machine.evaluation;

  function isSelector(value: Value): value is Thunk {
    return value instanceof Thunk && (value.code === first || value.code === second);
  }

  function overwrite(thunk: Thunk, code: Thunk['code'], a: Value, b: Value = EMPTY): void {
    thunk.code = code;
    thunk.a = a;
    thunk.b = b;
  }

  function resolve(thunk: Thunk, field: Value): void {
    if (!(field instanceof Thunk)) return overwrite(thunk, null, field);
    if (field === thunk || !isSelector(field)) return overwrite(thunk, evaluate, field);
    // The older thunk takes the newer one's place, or a recursion would leave a chain of them.
    const { code, a: pair, b: sibling } = field;
    overwrite(field, evaluate, thunk);
    overwrite(thunk, code, pair, sibling);
    if (isSelector(sibling)) sibling.b = thunk;
  }

  function first(depth: number, pair: Value, sibling: Value): Result {
    const whole = evaluate(depth - FRAME_WORDS, pair) as Pair | undefined;
    if (whole === undefined) return machine.save(retryFirst, sibling);
    if (sibling instanceof Thunk && sibling.code === second) resolveIfOf(sibling, whole, whole.b);
    return evaluate(depth - FRAME_WORDS, whole.a);
  }

  function second(depth: number, pair: Value, sibling: Value): Result {
    const whole = evaluate(depth - FRAME_WORDS, pair) as Pair | undefined;
    if (whole === undefined) return machine.save(retrySecond, sibling);
    if (sibling instanceof Thunk && sibling.code === first) resolveIfOf(sibling, whole, whole.a);
    return evaluate(depth - FRAME_WORDS, whole.b);
  }

  /** While the pair was being evaluated, the sibling may have come to select from another. */
  function resolveIfOf(sibling: Thunk, whole: Pair, field: Value): void {
    const source = sibling.a;
    if (source instanceof Thunk && source.code === null && source.a === whole) {
      resolve(sibling, field);
    }
  }

  const retryFirst: ResumePoint = { resume: first };
  const retrySecond: ResumePoint = { resume: second };
  return { first, second };
}
