/** Lowering an expression that is not evaluated now: constructors, closures and thunks. */
import { apply, freshLocals, lambda } from '../core/build.ts';
import { textOfLiteral } from '../core/primitives.ts';
import { asSelector } from '../core/selectors.ts';
import { isAtom, Local } from '../core/tree.ts';
import type { Apply, Atom, Binding, Construct, Expr, Lambda } from '../core/tree.ts';
import { fromString } from '../runtime/machine/lists.ts';
import { construct, fieldName } from '../runtime/machine/values.ts';
import type { Builder } from './builder.ts';
import { arityOf, directEntry } from './calls.ts';
import { closureCode, liftGroup, thunkCode } from './functions.ts';
import type { Code } from './functions.ts';
import { packSlots, SLOT_COUNT, slotPath } from './slots.ts';
import { speculate } from './speculation.ts';

const SELECTORS = ['selectFirst', 'selectSecond'];

/** JavaScript for the expression as a lazy value. It must be used once, as it may allocate. */
export function delay(builder: Builder, expr: Expr): string {
  if (isAtom(expr)) return builder.operand(expr);
  if (expr.kind === 'construct' || expr.kind === 'lambda') return allocate(builder, expr);
  if (expr.kind === 'apply' && expr.arguments.length < arityOf(builder, expr.head)) {
    return allocate(builder, expr);
  }
  const text = textOfLiteral(expr);
  if (text !== null) return builder.lowering.symbols.constant(fromString(text));
  builder.mayRecur = true;
  const selector = asSelector(expr);
  return selector === null ? speculate(builder, expr) : select(builder, selector);
}

/** JavaScript that makes a thunk. */
export function suspend(builder: Builder, expr: Expr): string {
  return newThunk(sharedCode(builder, expr) ?? thunkCode(builder, expr));
}

/** One half of a pair: the field if that is at hand, or else a thunk that is tied to the other half's. */
function select(builder: Builder, { pair, index }: { pair: Local; index: number }): string {
  const whole = builder.variable(builder.operand(pair));
  const earlier = builder.selections.get(pair);
  const sibling = earlier?.among === builder.current && earlier.index !== index ? earlier : null;
  const thunk = newThunk({ name: SELECTORS[index], captured: [whole, sibling?.variable ?? '0'] });
  const field = `(${whole} instanceof Thunk ? ${whole}.a : ${whole}).${fieldName(index)}`;
  const waiting = `${whole} instanceof Thunk && ${whole}.code !== null`;
  const variable = builder.store(`${waiting} ? ${thunk} : ${field}`);
  if (sibling !== null) {
    const selects = `${sibling.variable}.code === ${SELECTORS[sibling.index]}`;
    const tie = `${waiting} && ${selects} && (${sibling.variable}.b = ${variable})`;
    builder.emit({ kind: 'assign', target: null, value: tie });
  }
  builder.selections.set(pair, { variable, index, among: builder.current });
  return variable;
}

/** The same, as a name or a literal. */
export function delayedOperand(builder: Builder, expr: Expr): string {
  const code = delay(builder, expr);
  const named = isAtom(expr) || builder.lowering.symbols.constantNamed(code) !== undefined;
  return named ? code : builder.variable(code);
}

/** An application must be a partial one, of a known function. */
export function allocate(builder: Builder, expr: Construct | Lambda | Apply): string {
  if (expr.kind === 'construct') return newData(builder, expr);
  const value = expr.kind === 'lambda' ? expr : completed(builder, expr);
  return newClosure(builder, closureCode(builder, value, null), value);
}

/** A constructor whose fields are all constants is itself one, and is made by the linker. */
function newData(builder: Builder, { tag, fields }: Construct): string {
  const { literals, symbols } = builder.lowering;
  const codes = fields.map((field) => delay(builder, field));
  const values = codes.map((code) => literals.get(code) ?? symbols.constantNamed(code));
  if (values.every((value) => value !== undefined))
    return symbols.constant(construct(tag, ...values));
  return `{ tag: ${tag}, ${codes.map((code, at) => `${fieldName(at)}: ${code}`).join(', ')} }`;
}

/** A partial application as a lambda that makes the whole call. */
function completed(builder: Builder, { head, arguments: given }: Apply): Lambda {
  const held = given.map((argument): Atom => {
    if (isAtom(argument)) return argument;
    const local = new Local();
    builder.lowering.operands.set(local, delayedOperand(builder, argument));
    return local;
  });
  const parameters = freshLocals(arityOf(builder, head) - given.length);
  return lambda(parameters, apply(head, [...held, ...parameters]));
}

function newThunk({ name, captured }: Code): string {
  return `new Thunk(${[name, ...packSlots(captured)].join(', ')})`;
}

function newClosure(builder: Builder, { name, captured }: Code, { parameters }: Lambda): string {
  if (captured.length === 0) return builder.lowering.symbols.staticClosure(name, parameters.length);
  return `new Closure(${[name, parameters.length, ...packSlots(captured)].join(', ')})`;
}

/** A thunk calls its code with its slots, so one for a simple call needs no code of its own. */
function sharedCode(builder: Builder, expr: Expr): Code | null {
  const operands = (atoms: Atom[]): string[] => atoms.map((atom) => builder.operand(atom));
  if (expr.kind !== 'apply' || !isAtom(expr.head) || !expr.arguments.every(isAtom)) return null;
  const arity = arityOf(builder, expr.head);
  const count = expr.arguments.length;
  if (arity === 0 && count < SLOT_COUNT) {
    return { name: `apply${count}`, captured: operands([expr.head, ...expr.arguments]) };
  }
  const entry = arity === count ? directEntry(builder, expr.head) : null;
  if (entry === null || entry[1].length + count > SLOT_COUNT) return null;
  return { name: entry[0], captured: [...entry[1], ...operands(expr.arguments)] };
}

/** Binds values that may refer to each other. Those that are made first are patched afterwards. */
export function bindGroup(builder: Builder, bindings: Binding[]): void {
  if (liftGroup(builder, bindings)) return;
  const { operands, functions } = builder.lowering;
  const names = bindings.map(({ binder, value }) => {
    if (value.kind === 'lambda')
      functions.set(binder, { arity: value.parameters.length, lifted: null });
    else builder.mayRecur = true;
    operands.set(binder, builder.declare());
    return builder.operand(binder);
  });
  const unmade = new Set(names);
  const patches: string[] = [];
  bindings.forEach(({ binder, value }, position) => {
    const target = names[position];
    const code =
      value.kind === 'lambda' ? closureCode(builder, value, binder) : thunkCode(builder, value);
    const captured = code.captured.map((name, index) => {
      if (!unmade.has(name)) return name;
      patches.push(`${target}.${slotPath(index, code.captured.length)} = ${name}`);
      return '0';
    });
    const made = { name: code.name, captured };
    const object = value.kind === 'lambda' ? newClosure(builder, made, value) : newThunk(made);
    builder.emit({ kind: 'assign', target, value: object });
    unmade.delete(target);
  });
  for (const value of patches) builder.emit({ kind: 'assign', target: null, value });
}
