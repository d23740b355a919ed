/** The state of desugaring one module: what is in scope, and the definitions made so far. */
import { globalId, isLocalId } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { global, lambda, ZERO } from '../build.ts';
import type { SourceDefinition } from '../definition.ts';
import { clone } from '../encoding.ts';
import { freeLocals } from '../traverse.ts';
import { Local } from '../tree.ts';
import type { Apply, Atom, Expr } from '../tree.ts';
import type { EvidenceHome } from './evidence.ts';

/**
 * Code nested deeper than this is cut out into a function of its own. So no later pass recurses
 * far, and no JavaScript function grows too large to optimise, however long a list or a do block.
 */
const DEEPEST_NESTING = 72;

export type Bound = readonly (readonly [Id, Atom])[];

interface Cut {
  id: Id;
  /** Stands where the code was. Its arguments are filled in once the code's variables are known. */
  call: Apply;
  scope: Map<Id, Atom>;
  build: () => Expr;
}

export class Context {
  readonly definitions: SourceDefinition[] = [];
  /** For each dictionary parameter, where the evidence that is built from it is shared. */
  readonly homes = new Map<Atom, EvidenceHome>();
  private readonly module: string;
  private scope = new Map<Id, Atom>();
  private depth = 0;
  private names = 0;
  private readonly cuts: Cut[] = [];

  constructor(module: string) {
    this.module = module;
  }

  /** An id for a top-level definition that the program does not name. */
  freshId(hint: string): Id {
    return globalId(this.module, `$${hint}${this.names++}`);
  }

  lookup(id: Id): Atom {
    const found = this.scope.get(id);
    if (found !== undefined) return found;
    if (isLocalId(id)) throw new Error(`The variable ${id} is not in scope in ${this.module}`);
    return global(id);
  }

  within<Result>(bound: Bound, build: () => Result): Result {
    const hidden = bound.map(([id]) => this.scope.get(id));
    for (const [id, atom] of bound) this.scope.set(id, atom);
    const result = build();
    bound.forEach(([id], index) => {
      const outer = hidden[index];
      if (outer === undefined) this.scope.delete(id);
      else this.scope.set(id, outer);
    });
    return result;
  }

  /** Every recursion of the desugarer goes through here. `build` may be put off until `finish`. */
  nest(build: () => Expr): Expr {
    if (this.depth < DEEPEST_NESTING) {
      this.depth++;
      const result = build();
      this.depth--;
      return result;
    }
    const id = this.freshId('cut');
    const call: Apply = { kind: 'apply', head: global(id), arguments: [] };
    this.cuts.push({ id, call, scope: new Map(this.scope), build });
    // The block keeps the call from being copied, as `apply` would do to add arguments.
    return { kind: 'block', steps: [], result: call };
  }

  /** Builds the code that was cut out, and gives all the definitions. */
  finish(): SourceDefinition[] {
    const bodies: Expr[] = [];
    for (const cut of this.cuts) {
      this.scope = cut.scope;
      bodies.push(cut.build());
    }
    // A cut's variables include those of the cuts inside it, which come later in the list.
    for (let index = this.cuts.length - 1; index >= 0; index--) {
      this.defineCut(this.cuts[index], bodies[index]);
    }
    return this.definitions;
  }

  private defineCut({ id, call }: Cut, body: Expr): void {
    const free = [...freeLocals(body)];
    // A dummy parameter keeps closed code from becoming a constant, which would live for ever.
    call.arguments = free.length === 0 ? [ZERO] : free;
    const parameters = free.length === 0 ? [new Local()] : free;
    this.definitions.push({ id, body: clone(lambda(parameters, body)), inline: 'never' });
  }
}
