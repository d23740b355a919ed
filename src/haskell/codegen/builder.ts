/** The state of lowering one top-level definition, and of writing one of its procedures. */
import type { Atom, Local } from '../core/tree.ts';
import { fieldName } from '../runtime/machine/values.ts';
import type { Value } from '../runtime/machine/values.ts';
import type { Id } from '../syntax/name.ts';
import { analyseLiveness } from './liveness.ts';
import { isVariable, newSite, printLiteral } from './procedure.ts';
import type { Procedure, Statement } from './procedure.ts';

/** What a frame takes besides its variables: the return address, the receiver, arguments, temporaries. */
const FRAME_OVERHEAD = 20;

/** What lowering needs from the linker. Each name that it gives is then provided to the code. */
export interface Symbols {
  arityOf(id: Id): number;
  /** The JavaScript function of a definition that has parameters. */
  codeOf(id: Id): string;
  /** The closure or the thunk of a definition. */
  valueOf(id: Id): string;
  primitive(name: string): string;
  freshName(hint: string): string;
  /** A closure that is made once, for code without free variables. */
  staticClosure(code: string, arity: number): string;
  /** A name for a value that is made once. */
  constant(value: Value): string;
  /** The value that such a name, or any other of the linker's, stands for. */
  constantNamed(name: string): Value | undefined;
}

export interface LocalFunction {
  arity: number;
  /** Set when it has no closure, and takes its free variables as its first arguments. */
  lifted: { code: string; captured: string[] } | null;
}

export interface JoinPoint {
  label: string;
  /** Null for a parameter that is not used. */
  parameters: (string | null)[];
}

/** Variables have one name throughout a definition, so a nested procedure captures them by name. */
export class Lowering {
  readonly procedures: Procedure[] = [];
  readonly operands = new Map<Local, string>();
  /** For a `Bool` that is not stored, the JavaScript that tests it. */
  readonly conditions = new Map<Atom, string>();
  readonly functions = new Map<Local, LocalFunction>();
  readonly joins = new Map<Local, JoinPoint>();
  /** The value of each literal that has been printed. */
  readonly literals = new Map<string, Value>();
  readonly symbols: Symbols;
  /** What the definition's procedures are named after. */
  readonly hint: string;
  private names = 0;

  constructor(symbols: Symbols, hint: string) {
    this.symbols = symbols;
    this.hint = hint;
  }

  freshVariable(): string {
    return `v${this.names++}`;
  }

  freshLabel(): string {
    return `b${this.names++}`;
  }

  /** Gives a new variable to a parameter. */
  nameOf(local: Local): string {
    const name = this.freshVariable();
    this.operands.set(local, name);
    return name;
  }
}

/** The function that is being written, for its calls to itself. */
export interface Self {
  name: Local | Id;
  parameters: string[];
  /** The procedure that runs it ahead, with JavaScript for the turns that it may take. */
  ahead?: { name: string; captured: string[]; turns: string };
}

export interface Selection {
  variable: string;
  index: number;
  /** It is in scope for the rest of these statements. */
  among: readonly Statement[];
}

export class Builder {
  readonly lowering: Lowering;
  readonly self: Self | null;
  /** Whether it calls or delays anything, and so could be part of an endless computation. */
  mayRecur = false;
  loops = false;
  /** For each lazy pair, the latest selection from it. */
  readonly selections = new Map<Local, Selection>();
  /** The field that each variable was read from. */
  private readonly origins = new Map<string, string>();
  private readonly variables: string[] = [];
  private statements: Statement[] = [];
  private widestCall = 0;

  constructor(lowering: Lowering, self: Self | null) {
    this.lowering = lowering;
    this.self = self;
  }

  get current(): readonly Statement[] {
    return this.statements;
  }

  emit(statement: Statement): void {
    this.statements.push(statement);
  }

  /** The statements that `write` emits. */
  collect(write: () => void): Statement[] {
    const outer = this.statements;
    const inner: Statement[] = [];
    this.statements = inner;
    write();
    this.statements = outer;
    return inner;
  }

  labelled(write: (label: string) => void): void {
    const label = this.lowering.freshLabel();
    this.emit({ kind: 'labelled', label, body: this.collect(() => write(label)) });
  }

  declare(): string {
    const name = this.lowering.freshVariable();
    this.variables.push(name);
    return name;
  }

  /** Puts a value in a new variable. */
  store(value: string): string {
    const target = this.declare();
    this.emit({ kind: 'assign', target, value });
    return target;
  }

  /** A variable that holds the value, which may be one already. */
  variable(value: string): string {
    return isVariable(value) ? value : this.store(value);
  }

  operand(atom: Atom): string {
    if (atom.kind === 'literal') {
      const text = printLiteral(atom.value);
      this.lowering.literals.set(text, atom.value);
      return text;
    }
    if (atom.kind === 'global') return this.lowering.symbols.valueOf(atom.id);
    const operand = this.lowering.operands.get(atom);
    if (operand === undefined) throw new Error('A variable is used before it is bound');
    return operand;
  }

  isEvaluated(atom: Atom): boolean {
    if (atom.kind === 'global') return this.lowering.symbols.arityOf(atom.id) > 0;
    return atom.kind === 'literal' || atom.evaluated || this.lowering.functions.has(atom);
  }

  force(value: string): string {
    const target = this.variable(value);
    this.emit({ kind: 'force', target, origin: this.origins.get(target) ?? null, site: newSite() });
    return target;
  }

  /** Reads a field into a new variable. */
  read(object: string, index: number): string {
    const field = `${this.variable(object)}.${fieldName(index)}`;
    const target = this.store(field);
    this.origins.set(target, field);
    return target;
  }

  /** For an argument that is likely to be evaluated soon, where its field is out of reach. */
  shortenIfRead(target: string): void {
    const origin = this.origins.get(target);
    if (origin !== undefined) this.emit({ kind: 'shorten', target, origin });
  }

  /** The text of a call that passes the depth on. */
  call(code: string, values: readonly string[]): string {
    this.mayRecur = true;
    this.widestCall = Math.max(this.widestCall, values.length);
    return `${code}(${['d', ...values].join(', ')})`;
  }

  /** The procedure, and the variables that it needs from outside. The caller says how they arrive. */
  finish(name: string, checked: boolean): { procedure: Procedure; needs: string[] } {
    const { statements: body, variables, loops } = this;
    if (checked && this.mayRecur) body.unshift({ kind: 'checkpoint', site: newSite() });
    const needs = [...analyseLiveness(body)];
    const weight = FRAME_OVERHEAD + variables.length + needs.length + this.widestCall;
    const procedure = { name, parameters: [], prologue: [], variables, body, loops, weight };
    this.lowering.procedures.push(procedure);
    return { procedure, needs };
  }
}
