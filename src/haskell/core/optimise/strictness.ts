/**
 * Strictness analysis. Going backward, it finds the variables that an expression is sure to
 * evaluate, and evaluates at once the bindings and arguments that would otherwise be thunks.
 *
 * A function still evaluates its own parameters, so a caller is free to ignore what is found here.
 * Nothing moves ahead of an effect, or ahead of a branch that calls `error`.
 */
import type { Id } from '../../syntax/name.ts';
import { block, evaluateInto } from '../build.ts';
import { bodyOf } from '../definition.ts';
import { isArithmetic, isStringLiteral, primitiveNamed } from '../primitives.ts';
import { mapBranches } from '../rewrite.ts';
import { asSelector, lastCallIn } from '../selectors.ts';
import { leavesOf } from '../traverse.ts';
import { isAtom } from '../tree.ts';
import type { Apply, Binding, Block, Expr, Lambda, Local, Step } from '../tree.ts';
import { diverges } from './program.ts';
import type { Program } from './program.ts';

/** The variables that are sure to be evaluated. Null, for code that never returns, means all. */
type Demand = Set<Local> | null;

interface Analysed<Tree = Expr> {
  expr: Tree;
  demand: Demand;
}

/** What a call with all the arguments evaluates. */
interface Signature {
  parameters: boolean[];
  free: Demand;
}

const MOST_STRICT_PARAMETERS = 30;

/** Both happen. May reuse `left`. */
function both(left: Demand, right: Demand): Demand {
  if (left === null || right === null) return null;
  for (const local of right) left.add(local);
  return left;
}

/** One or the other happens. */
function either(left: Demand, right: Demand): Demand {
  if (left === null || right === null) return left ?? right;
  return new Set([...left].filter((local) => right.has(local)));
}

function strength({ parameters, free }: Signature): number {
  return parameters.filter(Boolean).length + (free?.size ?? Number.MAX_SAFE_INTEGER / 2);
}

function optimistic({ parameters }: Lambda): Signature {
  return { parameters: parameters.map(() => true), free: null };
}

class StrictnessAnalyser {
  changed = false;
  private readonly program: Program;
  /** Kept between the rounds of an enclosing loop, which then start from the last answer. */
  readonly signatures = new Map<Local | Id, Signature>();

  private readonly lambdas = new Map<Local | Id, Lambda>();
  /** The recursive functions whose bodies enclose this place. */
  private readonly enclosing = new Set<Local | Id>();

  constructor(program: Program) {
    this.program = program;
  }

  /** Finds the signatures of functions that may call each other, and gives their new values. */
  solve(members: { name: Local | Id; value: Expr }[], recursive: boolean): Expr[] {
    for (const { name, value } of members) {
      if (value.kind === 'lambda' && !this.signatures.has(name)) {
        this.signatures.set(name, optimistic(value));
        this.lambdas.set(name, value);
      }
    }
    if (recursive) for (const { name } of members) this.enclosing.add(name);
    for (;;) {
      let weakened = false;
      const values = members.map(({ name, value }) => {
        const before = this.signatures.get(name);
        if (value.kind !== 'lambda' || before === undefined) return this.lazy(value);
        const { expr, signature } = this.lambda(value);
        const after = {
          parameters: signature.parameters.map((strict, at) => strict && before.parameters[at]),
          free: either(signature.free, before.free),
        };
        weakened ||= strength(after) < strength(before);
        this.signatures.set(name, after);
        return expr;
      });
      if (recursive && weakened) continue;
      for (const { name } of members) this.enclosing.delete(name);
      return values;
    }
  }

  private signatureOf(head: Expr): Signature | undefined {
    if (head.kind === 'local') return this.signatures.get(head);
    if (head.kind !== 'global') return undefined;
    const own = this.signatures.get(head.id);
    if (own !== undefined) return own;
    const { arity, strict = 0 } = this.program.callee(head.id);
    const isStrict = (at: number): boolean =>
      at < MOST_STRICT_PARAMETERS && (strict >> at) % 2 === 1;
    return { parameters: Array.from({ length: arity }, (_, at) => isStrict(at)), free: new Set() };
  }

  private lambda({ parameters, body }: Lambda): { expr: Lambda; signature: Signature } {
    const { expr, demand } = this.analyse(body);
    const strict = parameters.map((parameter) => demand === null || demand.delete(parameter));
    return {
      expr: { kind: 'lambda', parameters, body: expr },
      signature: { parameters: strict, free: demand },
    };
  }

  private lazy(expr: Expr): Expr {
    return isAtom(expr) ? expr : this.analyse(expr).expr;
  }

  private analyse(expr: Expr): Analysed {
    const lazily = (part: Expr): Expr => this.lazy(part);
    const idle = (changed: Expr): Analysed => ({ expr: changed, demand: new Set() });
    // Only a failed match counts as never returning: a check that calls `error` must come first.
    if (expr.kind === 'primitive' && expr.name === 'fail') return { expr, demand: null };
    switch (expr.kind) {
      case 'local':
        return { expr, demand: new Set([expr]) };
      case 'global':
      case 'literal':
      case 'method':
        return idle(expr);
      case 'construct':
        return idle({ ...expr, fields: expr.fields.map(lazily) });
      case 'lambda':
        return idle(this.lambda(expr).expr);
      case 'primitive':
        return idle({ ...expr, operands: expr.operands.map(lazily) });
      case 'return':
        return idle({ kind: 'return', value: this.lazy(expr.value) });
      case 'apply':
        return this.call(expr);
      case 'case': {
        let demand: Demand = null;
        const changed = mapBranches(expr, (body) => {
          const branch = this.analyse(body);
          demand = either(demand, branch.demand);
          return branch.expr;
        });
        return { expr: changed, demand };
      }
      case 'join': {
        const { expr: handler, signature } = this.lambda(expr.handler);
        this.signatures.set(expr.label, signature);
        this.lambdas.set(expr.label, expr.handler);
        const { expr: body, demand } = this.analyse(expr.body);
        return { expr: { ...expr, handler, body }, demand };
      }
      case 'block':
        return this.block(expr);
    }
  }

  /**
   * A value gains nothing from being evaluated early, and a planted failure must keep its turn. Nor
   * may a loop's next turn run early if its `receiver` only returns it, as `foldr seq` does.
   */
  private gainsFromEvaluation(value: Expr, receiver: () => Local | undefined): boolean {
    if (isAtom(value) || value.kind === 'construct' || value.kind === 'lambda') return false;
    if (isStringLiteral(value)) return false;
    const leaves = leavesOf(value);
    if (leaves.every((leaf) => diverges(this.program, leaf))) return false;
    return !leaves.some((leaf) => this.recurs(leaf)) || receiver()?.inspected === true;
  }

  private recurs(leaf: Expr): boolean {
    const head = leaf.kind === 'apply' ? leaf.head : null;
    if (head?.kind === 'local') return this.enclosing.has(head);
    return head?.kind === 'global' && this.program.callee(head.id).core === undefined;
  }

  private parameterOf(head: Expr, index: number): Local | undefined {
    if (head.kind === 'local') return this.lambdas.get(head)?.parameters[index];
    if (head.kind !== 'global') return undefined;
    const callee = this.program.callee(head.id);
    const body = callee.core === undefined ? this.lambdas.get(head.id) : bodyOf(callee);
    return body?.kind === 'lambda' ? body.parameters[index] : undefined;
  }

  private call(expr: Apply): Analysed {
    const signature = this.signatureOf(expr.head);
    const saturated =
      signature !== undefined && expr.arguments.length >= signature.parameters.length;
    const head = this.analyse(expr.head);
    let demand = saturated ? both(head.demand, signature.free) : head.demand;
    const steps: Step[] = [];
    const values = expr.arguments.map((argument, index) => {
      if (!saturated || signature.parameters.at(index) !== true) return this.lazy(argument);
      const analysed = this.analyse(argument);
      if (argument.kind === 'local') demand = both(demand, analysed.demand);
      if (!this.gainsFromEvaluation(argument, () => this.parameterOf(expr.head, index)))
        return analysed.expr;
      demand = both(demand, analysed.demand);
      this.changed = true;
      return evaluateInto(steps, analysed.expr);
    });
    return { expr: block(steps, { kind: 'apply', head: head.expr, arguments: values }), demand };
  }

  private functions(bindings: Binding[], recursive: boolean): Binding[] {
    const members = bindings.map(({ binder, value }) => ({ name: binder, value }));
    const values = this.solve(members, recursive);
    return bindings.map(({ binder }, index) => ({ binder, value: values[index] }));
  }

  /** Functions go first, since their calls need their signatures. */
  private withFunctionsSolved(step: Step): Step {
    if (step.kind === 'recursive')
      return { ...step, bindings: this.functions(step.bindings, true) };
    if (step.kind !== 'let' || step.value.kind !== 'lambda') return step;
    return { kind: 'let', ...this.functions([step], false)[0] };
  }

  private block(expr: Block): Analysed {
    const steps = expr.steps.map((step) => this.withFunctionsSolved(step));
    const result = this.analyse(expr.result);
    let { demand } = result;
    const lastCall = lastCallIn(steps);
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index];
      if (step.kind === 'recursive' || step.kind === 'select' || step.value.kind === 'lambda')
        continue;
      const wouldLeak = index < lastCall && asSelector(step.value) !== null;
      const needed = (demand?.delete(step.binder) ?? false) && !wouldLeak;
      const early =
        step.kind === 'let' && needed && this.gainsFromEvaluation(step.value, () => step.binder);
      const value = this.analyse(step.value);
      this.changed ||= early;
      steps[index] = {
        kind: early ? 'evaluate' : step.kind,
        binder: step.binder,
        value: value.expr,
      };
      if (step.kind === 'perform' && !isPureRead(step.value)) demand = value.demand;
      else if (step.kind !== 'let' || early) demand = both(demand, value.demand);
    }
    return { expr: block(steps, result.expr), demand };
  }
}

function isPureRead(action: Expr): boolean {
  if (action.kind !== 'primitive') return false;
  return primitiveNamed(action.name).lazyResult === true || isArithmetic(action);
}

export interface Strictness {
  body: Expr;
  changed: boolean;
  /** As in `Summary`. */
  strict: number;
}

export function analyseStrictness(
  program: Program,
  id: Id,
  value: Expr,
  recursive: boolean,
): Strictness {
  const analyser = new StrictnessAnalyser(program);
  const [body] = analyser.solve([{ name: id, value }], recursive);
  const parameters = analyser.signatures.get(id)?.parameters ?? [];
  const strict = parameters
    .slice(0, MOST_STRICT_PARAMETERS)
    .reduce((bits, isStrict, index) => (isStrict ? bits | (1 << index) : bits), 0);
  return { body, changed: analyser.changed, strict };
}
