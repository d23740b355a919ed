/**
 * List fusion. When a loop that walks a list is started on a call of a loop that builds one, the two
 * become one loop over the builder's parameters, and the list is never made. It needs no rules and
 * knows no library function: ranges, `map`, `filter`, `zip` and a reader's own loops are all alike.
 */
import { apply, block, freshLocals, ZERO } from '../build.ts';
import { mapChildren, mapLeaves } from '../rewrite.ts';
import { countUses, leavesOf } from '../traverse.ts';
import { isAtom, Local } from '../tree.ts';
import type { Apply, Atom, Binding, Expr, Lambda, Step } from '../tree.ts';
import { newLabel } from './branches.ts';
import { asConsumer, asProducer } from './list-shapes.ts';
import type { Consumer, Ending, Loop, Producer } from './list-shapes.ts';
import { localLoop, mayBeLoop, replaceCalls } from './loops.ts';
import type { Program } from './program.ts';
import { isFloatable } from './values.ts';

const LONGEST_PIPELINE = 8;

/** The tree must have its usage analysed. Null if there is nothing to fuse. */
export function fuseLists(program: Program, body: Expr): Expr | null {
  const fuser = new Fuser(program);
  const result = fuser.visit(body);
  return fuser.changed ? result : null;
}

class Fuser {
  changed = false;
  private readonly program: Program;
  /** Local loops that are started in one place only, by the step's own array of bindings. */
  private readonly candidates = new Map<Expr, Binding[]>();

  constructor(program: Program) {
    this.program = program;
  }

  visit(expr: Expr): Expr {
    if (expr.kind === 'apply') return this.call(expr);
    if (expr.kind !== 'block') return mapChildren(expr, (child) => this.visit(child));
    const steps = expr.steps.map((step) => this.step(step));
    return block(steps, this.visit(expr.result));
  }

  private step(step: Step): Step {
    if (step.kind === 'select') return step;
    if (step.kind !== 'recursive') return { ...step, value: this.visit(step.value) };
    const once = isStartedOnce(step.bindings);
    const bindings = step.bindings.map(({ binder, value }) => ({
      binder,
      value: this.visit(value),
    }));
    if (once) this.candidates.set(bindings[0].binder, bindings);
    return { kind: 'recursive', bindings };
  }

  private call(expr: Apply): Expr {
    let loop = expr.arguments.some(mayBuildList) ? this.loopAt(expr) : null;
    let fusions = 0;
    for (; loop !== null && fusions < LONGEST_PIPELINE; fusions++) {
      const fused = this.fuseAnyArgument(loop);
      if (fused === null) break;
      loop = fused;
    }
    if (loop === null || fusions === 0) return mapChildren(expr, (child) => this.visit(child));
    this.changed = true;
    // A local loop has moved here.
    this.candidates.get(expr.head)?.pop();
    const { binder, value } = loop;
    const start = loop.start.map((argument) => this.visit(argument));
    return block(
      [...loop.steps, { kind: 'recursive', bindings: [{ binder, value }] }],
      apply(binder, start),
    );
  }

  private loopAt({ head, arguments: given }: Apply): Loop | null {
    const local = this.candidates.get(head)?.at(0);
    if (local !== undefined)
      return { steps: [], binder: local.binder, value: local.value as Lambda, start: given };
    if (head.kind !== 'global') return null;
    const callee = this.program.callee(head.id);
    const loop = mayBeLoop(callee) && given.length === callee.arity && localLoop(head.id, callee);
    if (!loop) return null;
    const steps = loop.fixed.flatMap((binder, index): Step[] =>
      binder === null ? [] : [{ kind: 'let', binder, value: given[index] }],
    );
    return { ...loop, steps, start: given.filter((_, index) => loop.fixed[index] === null) };
  }

  /** The loop that an argument consists of. */
  private loopIn(argument: Expr): Loop | null {
    const steps = argument.kind === 'block' ? argument.steps : [];
    const call = argument.kind === 'block' ? argument.result : argument;
    if (call.kind !== 'apply') return null;
    if (call.head.kind === 'global') {
      const loop = this.loopAt(call);
      return loop && { ...loop, steps: [...steps, ...loop.steps] };
    }
    const own = steps.find(
      (step) => step.kind === 'recursive' && step.bindings.at(0)?.binder === call.head,
    );
    if (own?.kind !== 'recursive' || !isStartedOnce(own.bindings)) return null;
    const [{ binder, value }] = own.bindings;
    const others = steps.filter((step) => step !== own);
    return { steps: others, binder, value: value as Lambda, start: call.arguments };
  }

  private fuseAnyArgument(loop: Loop): Loop | null {
    for (const [index, argument] of loop.start.entries()) {
      const consumer = mayBuildList(argument) ? asConsumer(loop, index) : null;
      const source = consumer && this.loopIn(argument);
      const producer = source && asProducer(this.program, source);
      if (!consumer || !source || !producer || !isSafe(consumer, source, producer)) continue;
      return fuse({ loop, index, consumer, source, producer });
    }
    return null;
  }
}

function mayBuildList(argument: Expr): boolean {
  return (argument.kind === 'block' ? argument.result : argument).kind === 'apply';
}

function isStartedOnce(bindings: Binding[]): boolean {
  if (bindings.length !== 1) return false;
  const [{ binder, value }] = bindings;
  if (value.kind !== 'lambda' || binder.uses !== binder.exactCalls) return false;
  return binder.uses - countUses(value, binder) === 1;
}

/** No work may be repeated, and nothing may be evaluated that would not have been. */
function isSafe({ first, linear }: Consumer, source: Loop, { endings, cheap }: Producer): boolean {
  if (!linear && !cheap) return false;
  const skips = [...endings.values()].some(({ kind }) => kind === 'skip');
  const harmless = (step: Step): boolean =>
    isFloatable(step) || (first && step.kind === 'evaluate');
  return (first || !skips) && source.steps.every(harmless);
}

interface Pairing {
  loop: Loop;
  /** The parameter of `loop` that takes the list. */
  index: number;
  consumer: Consumer;
  source: Loop;
  producer: Producer;
}

function fuse(pairing: Pairing): Loop {
  const { loop, index, consumer, source } = pairing;
  const { place, choice } = consumer;
  const replace = (expr: Expr): Expr => {
    if (expr === place) return block(place.steps.slice(0, -1), replace(place.result));
    return expr === choice ? fusedTurn(pairing) : mapChildren(expr, replace);
  };
  const parameters = loop.value.parameters.toSpliced(index, 1, ...source.value.parameters);
  return {
    steps: [...loop.steps, ...source.steps],
    binder: loop.binder,
    value: { kind: 'lambda', parameters, body: replace(loop.value.body) },
    start: loop.start.toSpliced(index, 1, ...source.start),
  };
}

/** The producer's body, with the consumer's branches where it would have returned. */
function fusedTurn({ loop, index, consumer, source, producer }: Pairing): Expr {
  const again = (values: Expr[], next: Expr[]): Expr =>
    apply(loop.binder, values.toSpliced(index, 1, ...next));
  const withCell = (element: Expr, next: Expr[]): Expr => {
    const steps: Step[] = [{ kind: 'let', binder: consumer.head ?? new Local(), value: element }];
    const named = next.map((value): Atom => {
      if (isAtom(value)) return value;
      const binder = new Local();
      steps.push({ kind: 'let', binder, value });
      return binder;
    });
    return block(
      steps,
      replaceCalls(consumer.whenCell, consumer.calls, (values) => again(values, named)),
    );
  };
  const endings = leavesOf(source.value.body).map((leaf) => producer.endings.get(leaf)?.kind);
  const isShared = (kind: Ending['kind']): boolean =>
    endings.indexOf(kind) !== endings.lastIndexOf(kind);
  const [doneLabel, yieldLabel] = [newLabel(), newLabel()];

  let turn = mapLeaves(source.value.body, (leaf) => {
    const ending = producer.endings.get(leaf) as Ending;
    switch (ending.kind) {
      case 'elsewhere':
        return leaf;
      case 'done':
        return isShared('done') ? apply(doneLabel, [ZERO]) : consumer.whenEmpty;
      case 'skip':
        return again(loop.value.parameters, ending.next);
      case 'yield': {
        const { steps, element, next } = ending;
        return block(
          steps,
          isShared('yield') ? apply(yieldLabel, [element, ...next]) : withCell(element, next),
        );
      }
    }
  });
  const join = (label: Local, parameters: Local[], body: Expr): void => {
    turn = { kind: 'join', label, handler: { kind: 'lambda', parameters, body }, body: turn };
  };
  if (isShared('done')) join(doneLabel, freshLocals(1), consumer.whenEmpty);
  if (isShared('yield')) {
    const [element, ...next] = freshLocals(1 + source.value.parameters.length);
    join(yieldLabel, [element, ...next], withCell(element, next));
  }
  return turn;
}
