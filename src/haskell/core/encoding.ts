/**
 * Core as a flat JSON array, in prefix order. A string is a global, and a negative number is a
 * local, counted back from the latest binder, so that like code looks alike and compresses well.
 */
import { global, literal } from './build.ts';
import { Local } from './tree.ts';
import type { Alternative, Atom, Expr, Lambda, Literal, Role, Step } from './tree.ts';

export type EncodedExpr = (number | string)[];

const CODES = [
  'number',
  'apply',
  'block',
  'evaluate',
  'select',
  'let',
  'case',
  'lambda',
  'construct',
  'primitive',
  'method',
  'perform',
  'return',
  'join',
  'recursive',
  'text',
  'bigint',
  'special',
] as const;
type Code = (typeof CODES)[number];

const ROLES: readonly Role[] = ['value', 'dictionary', 'world'];

class Encoder {
  readonly tokens: EncodedExpr = [];
  private readonly positions = new Map<Local, number>();

  expr(expr: Expr): void {
    if (expr.kind === 'local') return this.local(expr);
    if (expr.kind === 'global') return this.put(expr.id);
    if (expr.kind === 'literal') return this.literal(expr.value);
    this.code(expr.kind);
    switch (expr.kind) {
      case 'construct':
        this.put(expr.tag);
        return this.list(expr.fields);
      case 'lambda':
        return this.lambda(expr);
      case 'apply':
        this.expr(expr.head);
        return this.list(expr.arguments);
      case 'primitive':
        this.put(expr.name);
        return this.list(expr.operands);
      case 'method':
        this.put(expr.index);
        return this.expr(expr.of);
      case 'return':
        return this.expr(expr.value);
      case 'case':
        this.expr(expr.subject);
        this.put(expr.siblings);
        this.counted(expr.alternatives, (alternative) => this.alternative(alternative));
        return this.list(expr.fallback === null ? [] : [expr.fallback]);
      case 'join':
        this.lambda(expr.handler);
        this.bind(expr.label);
        return this.expr(expr.body);
      case 'block':
        this.counted(expr.steps, (step) => this.step(step));
        return this.expr(expr.result);
    }
  }

  private step(step: Step): void {
    this.code(step.kind);
    if (step.kind === 'recursive') {
      this.counted(step.bindings, ({ binder }) => this.bind(binder));
      for (const { value } of step.bindings) this.expr(value);
      return;
    }
    if (step.kind === 'select') this.put(step.index * 2 + Number(step.binder.evaluated));
    this.expr(step.kind === 'select' ? step.of : step.value);
    this.bind(step.binder);
  }

  private alternative({ test, boxed, body }: Alternative): void {
    this.literal(test);
    this.put(Number(boxed));
    this.expr(body);
  }

  private lambda({ parameters, body }: Lambda): void {
    this.counted(parameters, (parameter) => {
      this.put(ROLES.indexOf(parameter.role) * 2 + Number(parameter.evaluated));
      this.bind(parameter);
    });
    this.expr(body);
  }

  private literal(value: Literal['value']): void {
    if (typeof value === 'string') return this.code('text', value);
    if (typeof value === 'bigint') return this.code('bigint', String(value));
    if (Object.is(value, -0)) return this.code('special', '-0');
    return Number.isFinite(value) ? this.code('number', value) : this.code('special', `${value}`);
  }

  private local(local: Local): void {
    const position = this.positions.get(local);
    if (position === undefined) throw new Error('Core has a variable that is not in scope');
    this.put(position - this.positions.size);
  }

  private bind(local: Local): void {
    if (this.positions.has(local)) throw new Error('Core binds a variable twice');
    this.positions.set(local, this.positions.size);
  }

  private list(items: readonly Expr[]): void {
    this.counted(items, (item) => this.expr(item));
  }

  private counted<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.put(items.length);
    for (const item of items) write(item);
  }

  private code(code: Code, operand?: number | string): void {
    this.put(CODES.indexOf(code));
    if (operand !== undefined) this.put(operand);
  }

  private put(token: number | string): void {
    this.tokens.push(token);
  }
}

class Decoder {
  private readonly tokens: EncodedExpr;
  private position = 0;
  private readonly locals: Local[] = [];

  constructor(tokens: EncodedExpr) {
    this.tokens = tokens;
  }

  expr(): Expr {
    const token = this.tokens[this.position++];
    if (typeof token === 'string') return global(token);
    if (token < 0) return this.locals[this.locals.length + token];
    const kind = CODES[token];
    switch (kind) {
      case 'number':
        return literal(this.number());
      case 'text':
        return literal(this.text());
      case 'bigint':
        return literal(BigInt(this.text()));
      case 'special':
        return literal(Number(this.text()));
      case 'construct':
        return { kind, tag: this.number(), fields: this.list() };
      case 'lambda':
        return this.lambda();
      case 'apply':
        return { kind, head: this.expr(), arguments: this.list() };
      case 'primitive':
        return { kind, name: this.text(), operands: this.list() };
      case 'method':
        return { kind, index: this.number(), of: this.expr() };
      case 'return':
        return { kind, value: this.expr() };
      case 'case':
        return {
          kind,
          subject: this.expr() as Atom,
          siblings: this.number(),
          alternatives: this.counted(() => this.alternative()),
          fallback: this.list().at(0) ?? null,
        };
      case 'join':
        return { kind, handler: this.lambda(), label: this.label(), body: this.expr() };
      case 'block':
        return { kind, steps: this.counted(() => this.step()), result: this.expr() };
      default:
        throw new Error(`Encoded Core has a step, ${kind}, in place of an expression`);
    }
  }

  private step(): Step {
    const kind = CODES[this.number()] as Step['kind'];
    if (kind === 'recursive') {
      const binders = this.counted(() => this.bind(false));
      return { kind, bindings: binders.map((binder) => ({ binder, value: this.expr() })) };
    }
    if (kind === 'select') {
      const packed = this.number();
      const of = this.expr() as Atom;
      return { kind, binder: this.bind(packed % 2 === 1), of, index: packed >> 1 };
    }
    const value = this.expr();
    return { kind, binder: this.bind(kind === 'evaluate'), value };
  }

  private alternative(): Alternative {
    const test = (this.expr() as Literal).value as number | bigint;
    return { test, boxed: this.number() === 1, body: this.expr() };
  }

  private lambda(): Lambda {
    const parameters = this.counted(() => {
      const packed = this.number();
      return this.bind(packed % 2 === 1, ROLES[packed >> 1]);
    });
    return { kind: 'lambda', parameters, body: this.expr() };
  }

  private label(): Local {
    const label = this.bind(false);
    label.isLabel = true;
    return label;
  }

  private bind(evaluated: boolean, role?: Role): Local {
    const local = new Local(role, evaluated);
    this.locals.push(local);
    return local;
  }

  private list(): Expr[] {
    return this.counted(() => this.expr());
  }

  private counted<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0; left--) items.push(read());
    return items;
  }

  private number(): number {
    return this.tokens[this.position++] as number;
  }

  private text(): string {
    return this.tokens[this.position++] as string;
  }
}

/** The expression must be closed. */
export function encode(expr: Expr): EncodedExpr {
  const encoder = new Encoder();
  encoder.expr(expr);
  return encoder.tokens;
}

export function decode(tokens: EncodedExpr): Expr {
  return new Decoder(tokens).expr();
}

/** A copy of a closed expression, with variables of its own. */
export function clone(expr: Expr): Expr {
  return decode(encode(expr));
}
