/** What inference asks of the solver. */
import type { Id, Name } from '../../syntax/name.ts';
import type { Evidence, EvidenceSlot } from '../elaborated.ts';
import type { ConstraintOrigin, EqualityOrigin, Site, SkolemOrigin } from '../origin.ts';
import type { Skolem, Type } from '../type.ts';

export interface ClassWanted {
  kind: 'class';
  constraint: Type;
  slot: EvidenceSlot;
  origin: ConstraintOrigin;
  site: Site;
  /** The constraint whose instance asks for this one. */
  parent: ClassWanted | null;
  depth: number;
  /** The instances and constraints that have already improved it through a dependency. */
  improvedBy?: Set<string>;
  /** The name of its dictionary, if that turns out to be defined in terms of itself. */
  knot?: Id;
}

export interface EqualityWanted {
  kind: 'equality';
  /** A representational equality is `Coercible`. */
  role: 'nominal' | 'representational';
  actual: Type;
  expected: Type;
  origin: EqualityOrigin;
  site: Site;
}

export type Wanted = ClassWanted | EqualityWanted;

/** A name that is not in scope. It is reported late, when its type is known. */
export interface Hole {
  name: Name;
  type: Type;
  site: Site;
}

export interface Given {
  constraint: Type;
  evidence: Evidence;
}

/** "For all `skolems`, `givens` imply `wanteds`": a signature, or a match on an existential. */
export interface Implication {
  level: number;
  origin: SkolemOrigin;
  skolems: Skolem[];
  givens: Given[];
  wanteds: Wanteds;
}

/** The solver works in place, and leaves what it could not solve. */
export interface Wanteds {
  simple: Wanted[];
  holes: Hole[];
  implications: Implication[];
}

export function emptyWanteds(): Wanteds {
  return { simple: [], holes: [], implications: [] };
}

export function isSolved(wanteds: Wanteds): boolean {
  return wanteds.simple.length + wanteds.holes.length + wanteds.implications.length === 0;
}

export function classWanted(constraint: Type, origin: ConstraintOrigin, site: Site): ClassWanted {
  const slot: EvidenceSlot = { kind: 'slot', evidence: null };
  return { kind: 'class', constraint, slot, origin, site, parent: null, depth: 0 };
}

/** A constraint that solving `parent` depends on. */
export function subgoal(parent: ClassWanted, constraint: Type): ClassWanted {
  return {
    ...classWanted(constraint, parent.origin, parent.site),
    parent,
    depth: parent.depth + 1,
  };
}

export function typesOfWanted(wanted: Wanted): Type[] {
  return wanted.kind === 'class' ? [wanted.constraint] : [wanted.actual, wanted.expected];
}

/** The evidence for an equality, which carries nothing. */
export const NO_EVIDENCE: Evidence = { kind: 'record', fields: [] };
