import type { ResolvedModule } from '../../names/resolved-module.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { TypeSignature } from '../../syntax/tree.ts';
import { packageNameOf } from '../checked.ts';
import type { CheckOptions } from '../checked.ts';
import type { TypeReader, TypeScope } from '../declared.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Evidence } from '../elaborated.ts';
import type { Environment } from '../environment.ts';
import type {
  Chain,
  ConstraintOrigin,
  EnclosingBinding,
  Frame,
  Site,
  SkolemOrigin,
} from '../origin.ts';
import type { Fault, Oversight, TypeProblem, TypeWarning } from '../problems.ts';
import { classWanted, emptyWanteds } from '../solver/constraints.ts';
import type { Given, Wanteds } from '../solver/constraints.ts';
import { emptyScope, enterImplication } from '../solver/scope.ts';
import type { Solver } from '../solver/solver.ts';
import { unify } from '../solver/unify.ts';
import { Supply } from '../supply.ts';
import { forallType, variableType } from '../type.ts';
import type { Meta, Skolem, Type } from '../type.ts';

/** The type of something that is in error: it fits anywhere, so the error does not spread. */
export const ANYTHING = forallType([{ name: 'a' }], [], variableType('a'));

/** A name in the source. Its general type is looked up at the end, when that is known. */
export interface Use {
  span: Span;
  id: Id;
  atUse: Type | null;
  isConstructor: boolean;
}

/**
 * The state of inference for one module.
 *
 * A pattern or a signature may open an implication that lasts for the rest of its clause or block.
 * It does so by changing the fields below, and `scoped` puts them back. That keeps a long block a
 * loop, where passing continuations would need a stack frame for each statement.
 */
export class Checker {
  readonly module: ResolvedModule;
  readonly environment: Environment;
  readonly reader: TypeReader;
  readonly options: CheckOptions;
  readonly supply = new Supply();
  /** The types of local variables and of this module's own. Ids are unique, so one table serves. */
  readonly values = new Map<Id, Type>();
  readonly typeVariables = new Map<Id, Type>();
  /** The variables whose values some pattern has looked at. */
  readonly examined = new Set<Id>();
  /** These are read when their bindings are inferred. */
  readonly partialSignatures = new Map<Id, TypeSignature>();
  /** The local variables that could have stood at the top level, for MonoLocalBinds. */
  readonly closed = new Set<Id>();
  readonly problems: TypeProblem[] = [];
  readonly warnings: TypeWarning[] = [];
  readonly uses: Use[] = [];

  level = 0;
  /** The level of the innermost assumed equality. */
  touchableFrom = 0;
  wanteds: Wanteds = emptyWanteds();
  frames: Chain<Frame> = null;
  bindings: Chain<EnclosingBinding> = null;

  constructor(
    module: ResolvedModule,
    environment: Environment,
    reader: TypeReader,
    options: CheckOptions,
  ) {
    this.module = module;
    this.environment = environment;
    this.reader = reader;
    this.options = options;
  }

  hasExtension(name: string): boolean {
    return this.module.extensions.has(name);
  }

  /** The names that metas are given follow GHC's, because they show in inferred types. */
  meta(name = 't'): Meta {
    return this.supply.meta(name, this.level);
  }

  freshId(text: string): Id {
    return this.module.freshId(`$${text}`);
  }

  get typeScope(): TypeScope {
    return { variables: this.typeVariables, wildcard: () => this.meta('w') };
  }

  typeOfValue(id: Id): Type {
    return this.values.get(id) ?? this.environment.value(id)?.type ?? ANYTHING;
  }

  /** Missing only when its declaration was in error. */
  dataConstructor(id: Id): ConstructorDefinition | undefined {
    return this.environment.dataConstructor(id);
  }

  site(span: Span): Site {
    return { span, frames: this.frames, bindings: this.bindings };
  }

  report(span: Span, fault: Fault): void {
    this.problems.push({ ...fault, ...this.site(span) });
  }

  warn(span: Span, oversight: Oversight): void {
    this.warnings.push({ ...oversight, ...this.site(span) });
  }

  recordUse(name: Name, atUse: Type | null, isConstructor = false): void {
    if (!this.options.recordTypes || name.implied) return;
    this.uses.push({ span: name.span, id: name.id, atUse, isConstructor });
  }

  /** Brings a variable into scope, until the enclosing `scoped` ends. */
  bind(name: Name, type: Type): void {
    this.values.set(name.id, type);
    this.mention(name, type);
  }

  /** Makes a variable one of those that a message may list as relevant. */
  mention(name: Name, type: Type): void {
    this.bindings = { item: { name, type }, outer: this.bindings };
  }

  within<Result>(frame: Frame, action: () => Result): Result {
    const outer = this.frames;
    this.frames = { item: frame, outer };
    const result = action();
    this.frames = outer;
    return result;
  }

  /** Ends the bindings and implications that `action` opens. */
  scoped<Result>(action: () => Result): Result {
    const { level, touchableFrom, wanteds, bindings } = this;
    const result = action();
    Object.assign(this, { level, touchableFrom, wanteds, bindings });
    return result;
  }

  /** Runs `action` one level further in, and gives its constraints instead of passing them on. */
  captured<Result>(action: () => Result): { result: Result; wanteds: Wanteds } {
    return this.scoped(() => {
      const wanteds = emptyWanteds();
      this.level++;
      this.wanteds = wanteds;
      return { result: action(), wanteds };
    });
  }

  /** Rigid variables for the implication that `assume` is about to open. */
  skolems(names: readonly string[], origin: SkolemOrigin): Skolem[] {
    return names.map((name) => this.supply.skolem(name, this.level + 1, origin));
  }

  /** Opens an implication, and gives the names of the dictionaries that it assumes. */
  assume(origin: SkolemOrigin, skolems: Skolem[], constraints: readonly Type[]): Id[] {
    if (skolems.length === 0 && constraints.length === 0) return [];
    return this.openImplication(origin, skolems, constraints);
  }

  /** As `assume`, even with nothing to assume. The errors of one implication do not silence another's. */
  openImplication(origin: SkolemOrigin, skolems: Skolem[], constraints: readonly Type[]): Id[] {
    const ids = constraints.map(() => this.freshId('dictionary'));
    const givens = constraints.map((constraint, index): Given => ({
      constraint,
      evidence: { kind: 'parameter', id: ids[index] },
    }));
    const outer = emptyScope(this.environment, this.level, this.touchableFrom);
    const implication = { level: ++this.level, origin, skolems, givens, wanteds: emptyWanteds() };
    this.wanteds.implications.push(implication);
    this.wanteds = implication.wanteds;
    this.touchableFrom = enterImplication(outer, implication).touchableFrom;
    return ids;
  }

  want(constraint: Type, origin: ConstraintOrigin, span: Span): Evidence {
    const wanted = classWanted(constraint, origin, this.site(span));
    this.wanteds.simple.push(wanted);
    return wanted.slot;
  }

  /** Unifies what is plain, and leaves the rest, errors included, to the solver. */
  unify(actual: Type, expected: Type, span: Span): void {
    const defer = (actualPart: Type, expectedPart: Type): void => {
      this.wanteds.simple.push({
        kind: 'equality',
        role: 'nominal',
        actual: actualPart,
        expected: expectedPart,
        origin: { kind: 'types', actual, expected },
        site: this.site(span),
      });
    };
    const { supply, level } = this;
    unify(
      {
        supply,
        touchableFrom: level,
        bindsFamilies: false,
        eager: true,
        onSolved() {},
        defer,
      },
      actual,
      expected,
    );
  }

  solver(final: boolean): Solver {
    const { environment, supply, module, options } = this;
    const { isValueInScope, freshId } = module;
    const location = { package: packageNameOf(options), module: module.name, file: options.file };
    return { environment, supply, location, isValueInScope, freshId, final, progress: 0 };
  }
}
