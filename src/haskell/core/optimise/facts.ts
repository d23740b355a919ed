/** What the simplifier knows about the variables that it has written. */
import type { Id } from '../../syntax/name.ts';
import type { Atom, Lambda, Local } from '../tree.ts';

export interface KnownFunction {
  kind: 'function';
  arity: number;
  /** Null if it is recursive or still being written. */
  lambda: Lambda | null;
  /** Measured, and the lambda analysed, when inlining is first considered. */
  size: number | null;
}

/** What a variable is bound to. This holds wherever the variable is in scope. */
export type Known =
  | KnownFunction
  | { kind: 'constructor'; tag: number; fields: Atom[] }
  | { kind: 'instance'; id: Id; context: Atom[] };

/** What has been found out about a variable on the way to some place. */
export interface Learnt {
  /** The same value, evaluated. */
  alias?: Atom;
  tag?: number | bigint;
  /** Tags that it does not have. */
  excluded?: ReadonlySet<number | bigint>;
  fields?: ReadonlyMap<number, Atom>;
}

interface Change {
  local: Local;
  before: Learnt | undefined;
  after: Learnt;
}

const NONE: ReadonlySet<number> = new Set();

export class Facts {
  readonly known = new Map<Atom, Known>();
  private readonly learnt = new Map<Atom, Learnt | undefined>();
  private readonly trail: Change[] = [];

  /** Names the present state, for `forget` and `asAt`. */
  get mark(): number {
    return this.trail.length;
  }

  learn(local: Local, addition: Learnt): void {
    const before = this.learnt.get(local);
    const after = before === undefined ? addition : { ...before, ...addition };
    this.trail.push({ local, before, after });
    this.learnt.set(local, after);
  }

  learnField(local: Local, index: number, field: Atom): void {
    this.learn(local, { fields: new Map(this.learnt.get(local)?.fields).set(index, field) });
  }

  forget(mark: number): void {
    while (this.trail.length > mark) {
      const { local, before } = this.trail.pop() as Change;
      this.learnt.set(local, before);
    }
  }

  /** Does some work with only what was known earlier. */
  asAt(mark: number, work: () => void): void {
    const hidden = this.trail.slice(mark);
    this.forget(mark);
    work();
    for (const change of hidden) {
      this.trail.push(change);
      this.learnt.set(change.local, change.after);
    }
  }

  /** The most useful atom with the same value. */
  resolve(atom: Atom): Atom {
    const alias = atom.kind === 'local' ? this.learnt.get(atom)?.alias : undefined;
    return alias === undefined ? atom : this.resolve(alias);
  }

  tagOf(atom: Atom): number | bigint | string | undefined {
    if (atom.kind === 'literal') return atom.value;
    const known = this.known.get(atom);
    return known?.kind === 'constructor' ? known.tag : this.learnt.get(atom)?.tag;
  }

  excludedFrom(atom: Atom): ReadonlySet<number | bigint> {
    return this.learnt.get(atom)?.excluded ?? NONE;
  }

  fieldOf(atom: Atom, index: number): Atom | undefined {
    const known = this.known.get(atom);
    if (known?.kind === 'constructor') return known.fields.at(index);
    return this.learnt.get(atom)?.fields?.get(index);
  }
}
