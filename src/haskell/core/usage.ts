/**
 * Usage analysis. It counts how each variable is used, drops dead bindings, splits recursive groups
 * into their smallest parts, and turns functions that are only tail-called into join points.
 */
import { stronglyConnectedComponents } from '../graph.ts';
import { block } from './build.ts';
import { isArithmetic } from './primitives.ts';
import { mapBranches } from './rewrite.ts';
import type { Apply, Binding, BindStep, Block, Expr, Join, Lambda, Local, Step } from './tree.ts';

/** Values are not moved to their uses beyond this depth, which bounds the recursion of every pass. */
const DEEPEST_MOVE = 140;

/** Join points nest, so a block of many functions must not turn them all into one. */
const MOST_JOINS_IN_BLOCK = 32;

/** Gives a new tree, with the same variables. Free variables are left alone. */
export function analyseUsage<Tree extends Expr>(expr: Tree): Tree extends Lambda ? Lambda : Expr;
export function analyseUsage(expr: Expr): Expr {
  return new UsageAnalyser().tail(expr);
}

class UsageAnalyser {
  /** The number of enclosing lambdas, join points aside. */
  private lambdas = 0;
  private thunks = 0;
  /** Two places with the same region return to the same continuation. */
  private region = 0;
  private regions = 0;
  /** The depth of this place, were every value moved to its use. */
  private depth = 0;

  tail(expr: Expr): Expr {
    switch (expr.kind) {
      case 'local':
        this.use(expr);
        return expr;
      case 'global':
      case 'literal':
        return expr;
      case 'construct':
        return { kind: 'construct', tag: expr.tag, fields: this.all(expr.fields) };
      case 'lambda':
        return this.lambda(expr);
      case 'apply':
        return this.apply(expr);
      case 'primitive':
        return { kind: 'primitive', name: expr.name, operands: this.all(expr.operands) };
      case 'method':
        return { kind: 'method', of: this.nested(expr.of), index: expr.index };
      case 'return':
        return { kind: 'return', value: this.delayed(expr.value) };
      case 'case':
        this.inspect(expr.subject);
        return mapBranches(expr, (body) => this.deeper(body));
      case 'join':
        return this.join(expr);
      case 'block':
        return this.block(expr);
    }
  }

  private deeper(expr: Expr): Expr {
    this.depth++;
    const result = this.tail(expr);
    this.depth--;
    return result;
  }

  private nested(expr: Expr): Expr {
    const outer = this.region;
    this.region = ++this.regions;
    const result = this.deeper(expr);
    this.region = outer;
    return result;
  }

  private delayed(expr: Expr): Expr {
    if (expr.kind === 'lambda' || expr.kind === 'local') return this.nested(expr);
    this.thunks++;
    const result = this.nested(expr);
    this.thunks--;
    return result;
  }

  private all(items: Expr[]): Expr[] {
    return items.map((item) => this.delayed(item));
  }

  private inspect(expr: Expr): Expr {
    if (expr.kind === 'local' && expr.site !== null) expr.inspected = true;
    return this.nested(expr);
  }

  private enter(local: Local, value: Expr | null = null): void {
    local.uses = local.exactCalls = local.tailCalls = 0;
    local.insideLambda = local.insideThunk = local.called = local.inspected = local.pinned = false;
    const arity = value?.kind === 'lambda' ? value.parameters.length : 0;
    const { lambdas, thunks, region } = this;
    local.site = { lambdas, thunks, region, arity, deepestUse: 0, onUse: null };
  }

  private use(local: Local, argumentCount = 0): void {
    const site = local.site;
    if (site === null) return;
    local.uses++;
    if (site.lambdas < this.lambdas) local.insideLambda = true;
    if (site.thunks < this.thunks) local.insideThunk = true;
    if (site.deepestUse < this.depth) site.deepestUse = this.depth;
    site.onUse?.(local);
    if (argumentCount === 0) return;
    local.called = true;
    if (argumentCount !== site.arity) return;
    local.exactCalls++;
    if (site.region === this.region) local.tailCalls++;
  }

  private apply(expr: Apply): Expr {
    let head = expr.head;
    if (head.kind === 'local') this.use(head, expr.arguments.length);
    else head = this.nested(head);
    return { kind: 'apply', head, arguments: this.all(expr.arguments) };
  }

  private lambda(expr: Lambda): Lambda {
    const outer = this.region;
    this.region = ++this.regions;
    this.lambdas++;
    const result = this.handler(expr);
    this.lambdas--;
    this.region = outer;
    return result;
  }

  private handler({ parameters, body }: Lambda): Lambda {
    for (const parameter of parameters) this.enter(parameter);
    const analysed = this.deeper(body);
    for (const parameter of parameters) parameter.site = null;
    return { kind: 'lambda', parameters, body: analysed };
  }

  private join({ label, handler, body }: Join): Expr {
    this.enter(label, handler);
    const analysed = this.deeper(body);
    if (label.uses === 0) return analysed;
    const moved = this.atUse(label, () => this.handler(handler));
    return { kind: 'join', label, handler: moved, body: analysed };
  }

  /** Analyses a variable's value as if it stood at its deepest use, where it may end up. */
  private atUse<Tree>(local: Local, analyse: () => Tree): Tree {
    const outer = this.depth;
    const deepest = local.site?.deepestUse ?? 0;
    local.pinned = deepest > DEEPEST_MOVE;
    if (!local.pinned) this.depth = Math.max(outer, deepest);
    const result = analyse();
    this.depth = outer;
    return result;
  }

  /** Goes backward, so that every use of a variable is known before its value is looked at. */
  private block(expr: Block): Expr {
    for (const step of expr.steps) {
      if (step.kind === 'recursive') {
        for (const { binder, value } of step.bindings) this.enter(binder, value);
      } else this.enter(step.binder, step.kind === 'let' ? step.value : null);
    }
    let result = this.tail(expr.result);
    const reversed: Step[] = [];
    let joins = 0;
    for (let index = expr.steps.length - 1; index >= 0; index--) {
      const step = expr.steps[index];
      if (step.kind === 'recursive') this.recursive(step.bindings, reversed);
      else if (isJoinPoint(step) && joins++ < MOST_JOINS_IN_BLOCK) {
        result = this.makeJoin(step.binder, step.value, result);
      } else this.step(step, reversed);
    }
    return block(reversed.reverse(), result);
  }

  private makeJoin(label: Local, value: Lambda, body: Expr): Join {
    label.isLabel = true;
    const handler = this.atUse(label, () => this.handler(value));
    return { kind: 'join', label, handler, body };
  }

  private step(step: Exclude<Step, { kind: 'recursive' }>, reversed: Step[]): void {
    const { binder } = step;
    if (step.kind === 'select') {
      if (binder.uses === 0) return;
      this.inspect(step.of);
      reversed.push(step);
    } else if (step.kind === 'let') {
      if (binder.uses === 0) return;
      const value = this.atUse(binder, () => this.delayed(step.value));
      reversed.push({ kind: 'let', binder, value });
    } else if (binder.uses > 0 || step.kind === 'perform' || !isArithmetic(step.value)) {
      reversed.push({ kind: step.kind, binder, value: this.inspect(step.value) });
    }
    binder.site = null;
  }

  private recursive(bindings: Binding[], reversed: Step[]): void {
    const values = new Map(bindings.map(({ binder, value }) => [binder, value]));
    const live = new Set([...values.keys()].filter((binder) => binder.uses > 0));
    const needs = new Map<Local, Set<Local>>();
    let current = new Set<Local>();
    const onUse = (local: Local): void => {
      current.add(local);
      live.add(local);
    };
    for (const binder of values.keys()) if (binder.site !== null) binder.site.onUse = onUse;
    // The set grows as this loop reaches further bindings.
    for (const binder of live) {
      current = new Set();
      needs.set(binder, current);
      const analysed = this.atUse(binder, () => this.delayed(values.get(binder) as Expr));
      values.set(binder, analysed);
    }
    const groups = stronglyConnectedComponents([...live], (binder) => needs.get(binder) ?? []);
    for (const group of groups.reverse()) {
      const members = group.map((binder) => ({ binder, value: values.get(binder) as Expr }));
      const cyclic = group.length > 1 || needs.get(group[0])?.has(group[0]) === true;
      if (cyclic) reversed.push({ kind: 'recursive', bindings: members });
      else reversed.push({ kind: 'let', ...members[0] });
    }
    for (const binder of values.keys()) binder.site = null;
  }
}

function isJoinPoint(step: Step): step is BindStep & { value: Lambda } {
  if (step.kind !== 'let' || step.value.kind !== 'lambda') return false;
  const { binder } = step;
  const shallow = (binder.site?.deepestUse ?? 0) <= DEEPEST_MOVE;
  return shallow && binder.uses > 0 && binder.uses === binder.tailCalls;
}
