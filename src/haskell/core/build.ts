/** Shorthands for building Core. */
import type { Id } from '../syntax/name.ts';
import { Local } from './tree.ts';
import type { Atom, Expr, Global, Lambda, Literal, PrimitiveCall, Step } from './tree.ts';

export function literal(value: Literal['value']): Literal {
  return { kind: 'literal', value };
}

/** `[]`, `()`, the world, and the argument of a function that needs none. */
export const ZERO = literal(0);

export function global(id: Id): Global {
  return { kind: 'global', id };
}

export function apply(head: Expr, values: Expr[]): Expr {
  if (values.length === 0) return head;
  if (head.kind !== 'apply') return { kind: 'apply', head, arguments: values };
  return { kind: 'apply', head: head.head, arguments: [...head.arguments, ...values] };
}

/** Merges with a lambda that is directly inside. */
export function lambda(parameters: Local[], body: Expr): Lambda {
  if (body.kind !== 'lambda') return { kind: 'lambda', parameters, body };
  return { kind: 'lambda', parameters: [...parameters, ...body.parameters], body: body.body };
}

/** A lambda, unless there are no parameters. */
export function abstract(parameters: Local[], body: Expr): Expr {
  return parameters.length === 0 ? body : lambda(parameters, body);
}

export function block(steps: Step[], result: Expr): Expr {
  if (steps.length === 0) return result;
  if (result.kind !== 'block') return { kind: 'block', steps, result };
  return { kind: 'block', steps: steps.concat(result.steps), result: result.result };
}

export function construct(tag: number, fields: Expr[]): Expr {
  return fields.length === 0 ? literal(tag) : { kind: 'construct', tag, fields };
}

export function cons(head: Expr, tail: Expr): Expr {
  return construct(1, [head, tail]);
}

export function primitive(name: string, operands: Expr[]): PrimitiveCall {
  return { kind: 'primitive', name, operands };
}

/** Branches on an evaluated `Bool`. */
export function branch(subject: Atom, consequent: Expr, alternative: Expr): Expr {
  const alternatives = [
    { test: 1, boxed: false, body: consequent },
    { test: 0, boxed: false, body: alternative },
  ];
  return { kind: 'case', subject, siblings: 2, alternatives, fallback: null };
}

export function freshLocals(count: number): Local[] {
  return Array.from({ length: count }, () => new Local());
}

/** A new variable that stands for the same sort of thing. */
export function copyOf(local: Local): Local {
  return new Local(local.role, local.evaluated);
}

/** Adds a step that evaluates `value`, and gives the variable that holds the result. */
export function evaluateInto(steps: Step[], value: Expr): Local {
  const binder = new Local('value', true);
  steps.push({ kind: 'evaluate', binder, value });
  return binder;
}

/** Adds a step that reads a field, and gives the variable that holds it. */
export function selectInto(steps: Step[], of: Atom, index: number, strict = false): Local {
  const binder = new Local('value', strict);
  steps.push({ kind: 'select', binder, of, index });
  return binder;
}
