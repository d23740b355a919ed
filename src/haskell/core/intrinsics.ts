/** The definition that a `foreign import prim` stands for. */
import type { PrimitiveTerm } from '../types/elaborated.ts';
import {
  abstract,
  apply,
  block,
  evaluateInto,
  freshLocals,
  lambda,
  primitive,
  ZERO,
} from './build.ts';
import { primitiveNamed, wantsEvaluated } from './primitives.ts';
import { Local } from './tree.ts';
import type { Expr, Step } from './tree.ts';

/** Runs the action, then goes on with its result. */
function afterPerforming(action: Expr, rest: (result: Local) => Expr): Expr {
  const binder = new Local();
  return block([{ kind: 'perform', binder, value: action }], rest(binder));
}

/** Primitives that are plain Core, so that the optimiser sees through them. */
function intrinsic(name: string): Expr | null {
  const [first, second] = freshLocals(2);
  const world = new Local('world');
  switch (name) {
    case 'returnIO':
      return lambda([first, world], { kind: 'return', value: first });
    case 'bindIO':
      return lambda(
        [first, second, world],
        afterPerforming(apply(first, [ZERO]), (result) => apply(second, [result, ZERO])),
      );
    case 'unsafePerformIO':
      return lambda(
        [first],
        afterPerforming(apply(first, [ZERO]), (result) => result),
      );
    case 'seq': {
      const steps: Step[] = [];
      evaluateInto(steps, first);
      return lambda([first, second], block(steps, second));
    }
    case 'unsafeCoerce':
    case 'tagToEnum':
      return lambda([first], first);
    default:
      return null;
  }
}

function wrapper({ primitive: written, arity, effectful }: PrimitiveTerm): Expr {
  // Raising in IO is an effect like any other: the optimiser must not take it for a failed evaluation.
  const name = written === 'raise' && effectful ? 'raiseIO' : written;
  const declared = primitiveNamed(name);
  const parameters = freshLocals(arity);
  const steps: Step[] = [];
  const operands = parameters.map((parameter, index) =>
    wantsEvaluated(declared, index) ? evaluateInto(steps, parameter) : parameter,
  );
  const call = primitive(name, operands);
  if (effectful) return lambda([...parameters, new Local('world')], block(steps, call));
  const mayGiveThunk = declared.lazyResult === true || declared.sort === 'effect';
  const result = mayGiveThunk ? afterPerforming(call, (value) => value) : call;
  return abstract(parameters, block(steps, result));
}

export function definePrimitive(term: PrimitiveTerm): Expr {
  return intrinsic(term.primitive) ?? wrapper(term);
}
