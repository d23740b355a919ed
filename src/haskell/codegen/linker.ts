/**
 * Turns definitions into running JavaScript, for one machine, as they are needed. A constant is
 * linked when it is first forced, and a function when it is first called through its closure; each
 * brings with it the functions that it calls directly. So a program pays only for what it uses.
 */
import { bodyOf, requireDefinition } from '../core/definition.ts';
import type { DefinitionLookup } from '../core/definition.ts';
import { primitiveNamed } from '../core/primitives.ts';
import { STACK_WORDS } from '../runtime/machine/machine.ts';
import type { Machine } from '../runtime/machine/machine.ts';
import { bindPrimitive } from '../runtime/machine/primitive-call.ts';
import { mayUnwind } from '../runtime/machine/primitive.ts';
import type { ResumeCode, ResumePoint } from '../runtime/machine/thread.ts';
import { Closure, EMPTY, Thunk } from '../runtime/machine/values.ts';
import type { ClosureCode, Result, Value } from '../runtime/machine/values.ts';
import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { Symbols } from './builder.ts';
import { lowerDefinition } from './functions.ts';
import { printProcedure } from './print.ts';
import { linkedName, linkedNamesIn } from './procedure.ts';
import type { Procedure } from './procedure.ts';

/** Linking recurses over the code, so it waits for a stack that is nearly empty. */
const ROOM_TO_LINK = (STACK_WORDS * 3) / 4;

export interface LinkerOptions {
  machine: Machine;
  /** What effectful primitives receive. */
  context: object;
  lookup: DefinitionLookup;
  /** Sees each piece of JavaScript before it is compiled. */
  onCode?: (code: string) => void;
}

type Procedural = (depth: number, ...values: Value[]) => Result;

export class Linker implements Symbols {
  private readonly options: LinkerOptions;
  /** What generated code may always name. */
  private readonly support: Record<string, unknown>;
  /** Everything else that it may name. */
  private readonly linked = new Map<string, unknown>();
  private readonly names = new Map<string, string>();
  private readonly points: ResumePoint[] = [];
  private count = 0;
  /** For the piece of code that is being put together. */
  private wanted: [Id, string][] = [];
  private closures: [Closure, string][] = [];

  constructor(options: LinkerOptions) {
    this.options = options;
    const { machine } = options;
    const { apply1, apply2, apply3, applyAll } = machine.application;
    const { force } = machine.evaluation;
    const { first: selectFirst, second: selectSecond } = machine.selectors;
    const save = (site: number, a?: Value, b?: Value, c?: Value): Result =>
      machine.save(this.points[site], a, b, c);
    this.support = {
      machine,
      Thunk,
      Closure,
      force,
      save,
      selectFirst,
      selectSecond,
      apply1,
      apply2,
      apply3,
      applyAll,
    };
  }

  /** The Haskell value of a definition. */
  value(id: Id): Value {
    return this.linked.get(this.valueOf(id)) as Value;
  }

  /** All that has been linked, top-level constants included. */
  values(): Iterable<unknown> {
    return this.linked.values();
  }

  arityOf(id: Id): number {
    return requireDefinition(this.options.lookup, id).arity;
  }

  codeOf(id: Id): string {
    return this.named(`code ${id}`, textOf(id), (name) => this.wanted.push([id, name]));
  }

  valueOf(id: Id): string {
    return this.named(id, textOf(id), (name) => this.linked.set(name, this.unlinkedValue(id)));
  }

  primitive(name: string): string {
    return this.named(`primitive ${name}`, name, (linked) => {
      const declared = primitiveNamed(name);
      const { machine, context } = this.options;
      const run = declared.run as (...values: unknown[]) => unknown;
      if (mayUnwind(declared)) this.linked.set(linked, bindPrimitive(declared, machine, context));
      else this.linked.set(linked, declared.sort === 'effect' ? run.bind(null, context) : run);
    });
  }

  freshName(hint: string): string {
    return linkedName(this.count++, hint);
  }

  staticClosure(code: string, arity: number): string {
    const closure = new Closure(() => EMPTY, arity, EMPTY, EMPTY, EMPTY);
    this.closures.push([closure, code]);
    return this.constant(closure);
  }

  constant(value: Value): string {
    const name = this.freshName('constant');
    this.linked.set(name, value);
    return name;
  }

  constantNamed(name: string): Value | undefined {
    return this.linked.get(name) as Value | undefined;
  }

  private named(key: string, hint: string, define: (name: string) => void): string {
    let name = this.names.get(key);
    if (name === undefined) {
      name = this.freshName(hint);
      this.names.set(key, name);
      define(name);
    }
    return name;
  }

  /** A thunk or a closure whose code links the real code, and then runs it. */
  private unlinkedValue(id: Id): Value {
    const enter = (depth: number, ...values: Value[]): Result => {
      if (depth < ROOM_TO_LINK) return this.options.machine.save({ resume: enterLater }, values);
      const code = this.link(id);
      if (value instanceof Closure) value.code = code;
      return code(depth, ...values);
    };
    const enterLater = (depth: number, _ignored: Value, values: Value[]): Result =>
      enter(depth, ...values);
    const arity = this.arityOf(id);
    const value =
      arity === 0
        ? new Thunk(enter, EMPTY, EMPTY, EMPTY)
        : new Closure(enter, arity, EMPTY, EMPTY, EMPTY);
    return value;
  }

  private link(id: Id): Procedural {
    const name = this.codeOf(id);
    const procedures: Procedure[] = [];
    // The list grows as the code turns out to call further functions.
    for (const [wanted, code] of this.wanted) {
      const body = bodyOf(requireDefinition(this.options.lookup, wanted));
      for (const procedure of lowerDefinition(this, wanted, code, body)) procedures.push(procedure);
    }
    this.wanted = [];
    if (procedures.length > 0) {
      const texts = procedures.map((each) => printProcedure(each, (print) => this.addSite(print)));
      this.define(
        procedures.map((each) => each.name),
        texts.join('\n'),
      );
    }
    for (const [closure, code] of this.closures)
      closure.code = this.linked.get(code) as ClosureCode;
    this.closures = [];
    return this.linked.get(name) as Procedural;
  }

  private addSite(print: (name: string) => string): number {
    const point: ResumePoint = {
      resume: (...values) => {
        const name = this.freshName('resume');
        this.define([name], print(name));
        point.resume = this.linked.get(name) as ResumeCode;
        return point.resume(...values);
      },
    };
    return this.points.push(point) - 1;
  }

  /** What the code needs arrives as parameters, which the host treats as constants. */
  private define(names: string[], code: string): void {
    this.options.onCode?.(code);
    const imports = [...new Set(linkedNamesIn(code))].filter((name) => this.linked.has(name));
    const parameters = [...Object.keys(this.support), ...imports];
    const values = [
      ...Object.values(this.support),
      ...imports.map((name) => this.linked.get(name)),
    ];
    const source = `'use strict';\n${code}\nreturn [${names.join(', ')}];`;
    // oxlint-disable-next-line typescript/no-implied-eval -- running generated code is this file's job
    const instantiate = new Function(parameters.join(', '), source) as (
      ...all: unknown[]
    ) => unknown[];
    instantiate(...values).forEach((value, index) => this.linked.set(names[index], value));
  }
}
