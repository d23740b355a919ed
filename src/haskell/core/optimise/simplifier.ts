/**
 * One round of simplification, over a tree whose usage has been analysed.
 *
 * `simplify` takes an expression and the arguments that it is applied to. It adds to `out` the steps
 * that come first, and returns what remains. So nested blocks flatten, and arguments move inward to
 * the lambdas that take them, which is how monadic code becomes a run of statements.
 */
import { block, construct, literal, primitive, ZERO } from '../build.ts';
import { isArithmetic, primitiveNamed, wantsEvaluated } from '../primitives.ts';
import { isAtom, isJump, Local } from '../tree.ts';
import type { Atom, Expr, Literal, PrimitiveCall, Step } from '../tree.ts';
import { simplifyBlock } from './blocks.ts';
import { simplifyCase, simplifyJoin, simplifyJump } from './branches.ts';
import { applyUnknown, callAtom, simplifyMethod } from './calls.ts';
import { pending } from './environment.ts';
import type { Environment, Pending } from './environment.ts';
import { Facts } from './facts.ts';
import { applyLambda, callLocalFunction } from './functions.ts';
import type { Program } from './program.ts';
import { evaluateOutput, isFloatable, isSpeculable, isValue } from './values.ts';

export class Simplifier {
  readonly facts = new Facts();
  readonly program: Program;
  /** The definition that is being simplified, while its arity is still open. */
  readonly unsettled: string | null;
  /** Whether another round may find more to do. */
  changed = false;
  /** How much more code inlining and local specialisation may copy. */
  budget: number;

  constructor(program: Program, budget: number, unsettled: string | null) {
    this.program = program;
    this.budget = budget;
    this.unsettled = unsettled;
  }

  simplify(expr: Expr, env: Environment, args: Pending[], out: Step[]): Expr {
    this.program.depth++;
    const result = this.dispatch(expr, env, args, out);
    this.program.depth--;
    return result;
  }

  /** Simplifies an expression that starts a scope of its own. `prepare` may add to what is known. */
  scoped(expr: Expr, env: Environment, args: Pending[], prepare?: () => void): Expr {
    const { mark } = this.facts;
    const steps: Step[] = [];
    prepare?.();
    const result = this.simplify(expr, env, args, steps);
    this.facts.forget(mark);
    return finishBlock(steps, result);
  }

  /** Simplifies an expression that is not evaluated here. One that is as good as a value needs no thunk. */
  delay({ expr, env }: Pending, out: Step[]): Expr {
    const { mark } = this.facts;
    const steps: Step[] = [];
    const result = this.simplify(expr, env, [], steps);
    this.facts.forget(mark);
    const speculate = !isValue(this, result) && isSpeculable(result);
    const immediate = speculate || isAtom(result) || isValue(this, result);
    if (!immediate || !steps.every(isFloatable)) return finishBlock(steps, result);
    for (const step of steps) out.push(step);
    return speculate ? evaluateOutput(this, result, out) : result;
  }

  /** Simplifies an expression and evaluates it. */
  force(expr: Expr, env: Environment, out: Step[]): Atom {
    return evaluateOutput(this, this.simplify(expr, env, [], out), out);
  }

  private dispatch(expr: Expr, env: Environment, args: Pending[], out: Step[]): Expr {
    switch (expr.kind) {
      case 'local':
        return this.variable(expr, env, args, out);
      case 'global':
        return callAtom(this, expr, args, out);
      case 'literal':
        return expr;
      case 'construct':
        return construct(
          expr.tag,
          expr.fields.map((field) => this.delay(pending(field, env), out)),
        );
      case 'lambda':
        return applyLambda(this, expr, env, args, out);
      case 'apply': {
        if (isJump(expr)) return simplifyJump(this, expr, env, args, out);
        const given = expr.arguments.map((argument) => pending(argument, env));
        return this.simplify(expr.head, env, given.concat(args), out);
      }
      case 'primitive':
        return applyUnknown(this, this.primitive(expr, env, out), args, out);
      case 'method':
        return simplifyMethod(this, expr, env, args, out);
      case 'return':
        return { kind: 'return', value: this.delay(pending(expr.value, env), out) };
      case 'case':
        return simplifyCase(this, expr, env, args, out);
      case 'join':
        return simplifyJoin(this, expr, env, args, out);
      case 'block':
        return simplifyBlock(this, expr, env, args, out);
    }
  }

  private variable(local: Local, env: Environment, args: Pending[], out: Step[]): Expr {
    const substitute = env.get(local) ?? local;
    switch (substitute.kind) {
      case 'pending':
        return this.simplify(substitute.expr, substitute.env, args, out);
      case 'function':
        return callLocalFunction(this, substitute, args, out);
      case 'handler':
      case 'label':
        throw new Error('A join point is used as a value');
      default:
        return callAtom(this, substitute, args, out);
    }
  }

  private primitive({ name, operands }: PrimitiveCall, env: Environment, out: Step[]): Expr {
    const declared = primitiveNamed(name);
    const simplified = operands.map((operand, index) =>
      wantsEvaluated(declared, index)
        ? this.force(operand, env, out)
        : this.delay(pending(operand, env), out),
    );
    return this.fold(primitive(name, simplified));
  }

  private fold(call: PrimitiveCall): Expr {
    const [first = ZERO] = call.operands;
    if (call.name === 'dataToTag' && isAtom(first)) {
      const tag = this.facts.tagOf(first);
      return tag === undefined ? call : literal(tag);
    }
    if (!isArithmetic(call) || !call.operands.every(isNumber)) return call;
    const values = call.operands.map((operand) => operand.value as never);
    const result = primitiveNamed(call.name).run(...values);
    if (typeof result === 'boolean') return literal(Number(result));
    return typeof result === 'number' || typeof result === 'bigint' ? literal(result) : call;
  }
}

function isNumber(expr: Expr): expr is Literal {
  return expr.kind === 'literal' && typeof expr.value !== 'string';
}

/** A last step whose result is merely handed on becomes the result itself, and so a tail call. */
export function finishBlock(steps: Step[], result: Expr): Expr {
  const last = steps.at(-1);
  if (last === undefined || last.kind === 'recursive' || last.kind === 'select') {
    return block(steps, result);
  }
  const handedOn = last.kind === 'perform' ? result.kind === 'return' && result.value : result;
  if (!(handedOn instanceof Local) || handedOn !== last.binder) return block(steps, result);
  return finishBlock(steps.slice(0, -1), last.value);
}
