/** Branching, and the primitives that are written out in place. */
import { primitiveNamed } from '../core/primitives.ts';
import { isAtom, NUMERIC } from '../core/tree.ts';
import type { Alternative, Binding, Case, Expr, PrimitiveCall } from '../core/tree.ts';
import { mayUnwind } from '../runtime/machine/primitive.ts';
import { delayedOperand } from './allocation.ts';
import type { Builder } from './builder.ts';
import { printLiteral } from './procedure.ts';

/** With more tests than this, a `switch` is used. */
const MOST_CONDITIONS = 2;

function inlineCode(builder: Builder, { name, operands }: PrimitiveCall): string {
  const values = operands.map((operand) => delayedOperand(builder, operand));
  const run = builder.lowering.symbols.primitive(name);
  return primitiveNamed(name).inline?.(values, run) ?? `${run}(${values.join(', ')})`;
}

/** The value of a primitive that cannot unwind. */
export function primitiveCode(builder: Builder, call: PrimitiveCall): string {
  const code = inlineCode(builder, call);
  return primitiveNamed(call.name).sort === 'predicate' ? `(${code}) ? 1 : 0` : code;
}

/** A comparison that is used once is written where it is used, which is usually as a condition. */
export function postponeCondition(builder: Builder, { binder, value }: Binding): boolean {
  if (value.kind !== 'primitive' || !value.operands.every(isAtom)) return false;
  if (binder.uses !== 1 || binder.insideLambda || binder.insideThunk) return false;
  const declared = primitiveNamed(value.name);
  if (declared.sort !== 'predicate' || mayUnwind(declared)) return false;
  const condition = inlineCode(builder, value);
  builder.lowering.conditions.set(binder, condition);
  builder.lowering.operands.set(binder, `((${condition}) ? 1 : 0)`);
  return true;
}

/** `lowerBranch` must end each branch with a jump or a return. */
export function lowerCase(builder: Builder, expr: Case, lowerBranch: (body: Expr) => void): void {
  // Testing a constructor without fields first leaves only objects for the other tests.
  const tested = expr.alternatives.toSorted((left, right) => +left.boxed - +right.boxed);
  const otherwise = expr.fallback ?? (tested.pop() as Alternative).body;
  const bodyOf = ({ body }: Alternative) => builder.collect(() => lowerBranch(body));
  const condition = builder.lowering.conditions.get(expr.subject);
  if (condition !== undefined) {
    for (const alternative of tested) {
      const test = alternative.test === 0 ? `!(${condition})` : condition;
      builder.emit({ kind: 'if', condition: test, body: bodyOf(alternative) });
    }
    return lowerBranch(otherwise);
  }
  const subject = builder.variable(builder.operand(expr.subject));
  const shape = shapeOf(expr);
  if (tested.length > MOST_CONDITIONS) {
    const cases = tested.map((each) => ({ test: printLiteral(each.test), body: bodyOf(each) }));
    builder.emit({ kind: 'switch', subject: tagCode(subject, shape), cases });
  } else {
    for (const alternative of tested) {
      const test = testCode(subject, alternative, shape);
      builder.emit({ kind: 'if', condition: test, body: bodyOf(alternative) });
    }
  }
  lowerBranch(otherwise);
}

/** What the subject can be: how many of its possible values are numbers, and whether any is an object. */
interface Shape {
  numbers: 'none' | 'one' | 'all' | 'unknown';
  complete: boolean;
}

function shapeOf({ siblings, alternatives, fallback }: Case): Shape {
  const complete = fallback === null;
  if (siblings === NUMERIC) return { numbers: 'all', complete };
  if (!complete) return { numbers: 'unknown', complete };
  const count = alternatives.filter(({ boxed }) => !boxed).length;
  if (count === alternatives.length) return { numbers: 'all', complete };
  return { numbers: count === 0 ? 'none' : count === 1 ? 'one' : 'unknown', complete };
}

function tagCode(subject: string, { numbers }: Shape): string {
  if (numbers === 'all') return subject;
  if (numbers === 'none') return `${subject}.tag`;
  return `typeof ${subject} === 'number' ? ${subject} : ${subject}.tag`;
}

/** Comparing an object with a number is slow, so the type is tested first wherever either may come. */
function testCode(subject: string, { test, boxed }: Alternative, shape: Shape): string {
  const isNumber = `typeof ${subject} === 'number'`;
  if (boxed) {
    const hasTag = `${subject}.tag === ${test}`;
    return shape.complete ? hasTag : `typeof ${subject} !== 'number' && ${hasTag}`;
  }
  const equal = `${subject} === ${printLiteral(test)}`;
  if (shape.numbers === 'all') return equal;
  return shape.numbers === 'one' ? isNumber : `${isNumber} && ${equal}`;
}
