/**
 * Optimises a module's definitions, each when it is first needed, so that a callee is finished
 * before its callers even where the call goes through a dictionary. It also makes the specialised
 * copies that the simplifier asks for.
 */
import { stronglyConnectedComponents } from '../../graph.ts';
import { globalId, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { abstract, apply, copyOf, global } from '../build.ts';
import { compile, requireDefinition, summarise } from '../definition.ts';
import type {
  CompiledDefinition,
  DefinitionLookup,
  ModuleCode,
  SourceDefinition,
  Summary,
} from '../definition.ts';
import { decode } from '../encoding.ts';
import { globalsOf, sizeOf } from '../traverse.ts';
import { Local } from '../tree.ts';
import type { Expr, Global } from '../tree.ts';
import { Nesting } from './nesting.ts';
import { optimiseBody } from './pipeline.ts';
import type { Callee, ConstantDictionaries, Program } from './program.ts';

/** Ends polymorphic recursion. */
const LARGEST_DICTIONARY = 12;
/** A module may copy this much code for specialisation, and so many times its own size besides. */
const BASE_BUDGET = 20_000;
const BUDGET_PER_SIZE = 6;

export interface OptimiserOptions {
  module: string;
  lookup: DefinitionLookup;
  library: boolean;
  cautious: boolean;
}

interface Entry {
  id: Id;
  state: 'waiting' | 'working' | 'done';
  callee: Callee;
  /** For a specialised copy, the definition that must be finished first. */
  original: Id | null;
  /** The body so far, from which work that was cut short goes on. */
  source: () => Expr;
  /** Something asked for it while it was being worked on. */
  reentered: boolean;
}

/** What a specialised copy was made for. */
interface Request {
  original: Id;
  constants: ConstantDictionaries;
  /** How many arguments the original is given, the constants among them. */
  count: number;
}

export class Optimiser implements Program, ModuleCode {
  readonly library: boolean;
  readonly cautious: boolean;
  depth = 0;
  private readonly options: OptimiserOptions;
  private readonly sources: SourceDefinition[];
  private readonly byId = new Map<Id, Entry>();
  private readonly copies = new Map<string, Global>();
  private readonly requests = new Map<Id, Request>();
  private readonly nesting = new Nesting<Entry>(this, (entry) => this.optimise(entry));
  private budget = BASE_BUDGET;

  constructor(sources: SourceDefinition[], options: OptimiserOptions) {
    this.sources = sources;
    this.options = options;
    this.library = options.library;
    this.cautious = options.cautious;
    for (const source of sources) this.addSource(source);
  }

  get size(): number {
    return this.sources.length;
  }

  get(id: Id): CompiledDefinition | undefined {
    return this.byId.has(id) ? this.finish(id) : undefined;
  }

  /** Every source, optimised, and the copies that they use. */
  *entries(): Iterable<[Id, CompiledDefinition]> {
    const uses = new Map(this.sources.map(({ id, body }) => [id, globalsOf(body)]));
    const groups = stronglyConnectedComponents([...uses.keys()], (id) => uses.get(id) ?? []);
    const wanted = new Set(groups.flat());
    // The set grows as copies turn out to be used.
    for (const id of wanted) {
      const definition = this.finish(id);
      for (const token of definition.core) {
        if (typeof token === 'string' && this.byId.has(token)) wanted.add(token);
      }
      yield [id, definition];
    }
  }

  callee(id: Id): Callee {
    return this.byId.get(id)?.callee ?? requireDefinition(this.options.lookup, id);
  }

  demand(id: Id): Callee {
    const entry = this.byId.get(id);
    if (entry === undefined) return this.callee(id);
    if (entry.state === 'working') entry.reentered = true;
    else if (entry.state === 'waiting' && this.nesting.makeRoom()) {
      const ready = entry.original === null || this.demand(entry.original).core !== undefined;
      // Getting the original ready may have dealt with the copy too.
      if (ready && entry.state === 'waiting') this.nesting.nest(entry);
    }
    return entry.callee;
  }

  dictionary(instance: Id, context: Global[]): Global | null {
    const size = context.reduce((sum, { id }) => sum + this.dictionarySize(id), 1);
    if (size > LARGEST_DICTIONARY) return null;
    return this.copy(`${instance} ${context.map(({ id }) => id).join(' ')}`, instance, (id) => {
      const body = apply(global(instance), context);
      this.addFinished(id, { ...compile(body, { sort: 'dictionary', inline: 'never' }), size });
    });
  }

  specialise(original: Id, constants: ConstantDictionaries, count: number): Global | null {
    const request = this.rootRequest({ original, constants, count });
    const key = keyOf(request);
    if (this.budget < 0 && !this.copies.has(key)) return null;
    return this.copy(key, original, (id) => {
      const { size, inline } = this.callee(original);
      this.budget -= size;
      this.requests.set(id, request);
      const arity = count - countFixed(constants);
      const source = (): Expr => specialisedBody(this.finish(original), constants, count);
      this.addWaiting(id, { arity, size, ...(inline && { inline }) }, source, original);
    });
  }

  /** A copy of a copy that only takes more arguments is the same as such a copy of the first original. */
  private rootRequest(request: Request): Request {
    const earlier = this.requests.get(request.original);
    if (earlier === undefined || countFixed(request.constants) > 0) return request;
    return { ...earlier, count: request.count + countFixed(earlier.constants) };
  }

  private dictionarySize(id: Id): number {
    const { sort, size } = this.callee(id);
    return sort === 'dictionary' ? size : 1;
  }

  private copy(key: string, original: Id, define: (id: Id) => void): Global {
    let copy = this.copies.get(key);
    if (copy === undefined) {
      const name = textOf(original).replace(/^\$s\d+/, '');
      copy = global(globalId(this.options.module, `$s${this.copies.size}${name}`));
      this.copies.set(key, copy);
      define(copy.id);
    }
    return copy;
  }

  private addSource(source: SourceDefinition): void {
    const { id, body } = source;
    if (source.sort === 'instance') return this.addFinished(id, compile(body, source));
    this.budget += BUDGET_PER_SIZE * sizeOf(body);
    this.addWaiting(id, summarise(body, source), () => body, null);
  }

  private addWaiting(id: Id, callee: Summary, source: () => Expr, original: Id | null): void {
    this.byId.set(id, { id, state: 'waiting', callee, original, source, reentered: false });
  }

  private addFinished(id: Id, callee: CompiledDefinition): void {
    const source = (): Expr => decode(callee.core);
    this.byId.set(id, { id, state: 'done', callee, original: null, source, reentered: false });
  }

  private finish(id: Id): CompiledDefinition {
    const entry = this.byId.get(id);
    if (entry?.state === 'waiting' && entry.original !== null) this.finish(entry.original);
    if (entry?.state === 'waiting') this.nesting.start(entry);
    const callee = this.callee(id);
    if (callee.core === undefined) throw new Error(`${id} is needed before it is optimised`);
    return callee;
  }

  private optimise(entry: Entry): void {
    const source = entry.source();
    const { sort, inline } = entry.callee;
    entry.state = 'working';
    const { body, findings } = optimiseBody(this, entry.id, source, {
      update: (current) => {
        entry.callee = summarise(current, { sort, inline });
        entry.source = () => current;
      },
      isRecursive: () => entry.reentered,
    });
    const compiled = { ...compile(body, { sort, inline }), ...findings };
    if (entry.reentered && this.mayRecur(entry.id, body)) compiled.recursive = true;
    if (this.cautious) compiled.watches = true;
    entry.callee = compiled;
    entry.state = 'done';
    entry.source = () => decode(compiled.core);
  }

  /** Inlining must stop at a definition that mentions itself, or one that may come to mention it. */
  private mayRecur(id: Id, body: Expr): boolean {
    return [...globalsOf(body)].some((used) => {
      const entry = this.byId.get(used);
      return used === id || (entry !== undefined && entry.callee.sort !== 'instance');
    });
  }
}

function keyOf({ original, constants, count }: Request): string {
  return `${original} ${count} ${constants.map((constant) => constant?.id).join(' ')}`;
}

function countFixed(constants: ConstantDictionaries): number {
  return constants.filter((constant) => constant !== null).length;
}

function specialisedBody(
  original: CompiledDefinition,
  constants: ConstantDictionaries,
  count: number,
): Expr {
  const body = decode(original.core);
  const declared = body.kind === 'lambda' ? body.parameters : [];
  const values = Array.from({ length: count }, (_, index) => {
    const parameter = declared.at(index);
    return constants.at(index) ?? (parameter === undefined ? new Local() : copyOf(parameter));
  });
  const parameters = values.filter((value) => value instanceof Local);
  return abstract(parameters, apply(body, values));
}
