/**
 * Type errors as data; `diagnostics/` words them. They are already chosen as GHC chooses them, and
 * sorted by position. Their types may hold solved metas, so read them through `follow`.
 */
import type { Id, Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Clause, Pattern, Statement } from '../syntax/tree.ts';
import type { TypeSyntax } from '../syntax/type-tree.ts';
import type { Witness } from './coverage/witnesses.ts';
import type { DeclarationProblem } from './declarations/problems.ts';
import type { FieldDefinition, InstanceDefinition } from './definitions.ts';
import type { ConstraintOrigin, EqualityOrigin, MatchOwner, Site, SkolemOrigin } from './origin.ts';
import type { Skolem, Type } from './type.ts';

/** Constraints that may be assumed at a place, and what gave them. `constraints` may be empty. */
export interface Assumptions {
  origin: SkolemOrigin;
  skolems: Skolem[];
  constraints: Type[];
}

/** Why an equality could not be solved. */
export type MismatchReason =
  /** Different type constructors. */
  | { kind: 'clash' }
  /** One side is a rigid variable. */
  | { kind: 'rigid' }
  /** One side is a meta that occurs in the other. */
  | { kind: 'occurs' }
  /** One side is a meta, and the other holds a `forall`. */
  | { kind: 'polytype' }
  /** One side is a meta, and the other holds rigid variables that are bound further in. */
  | { kind: 'escape'; skolems: Skolem[] }
  /** One side is a meta from outside a match that brings equalities. */
  | { kind: 'untouchable' }
  /** One side is a family application that does not reduce. */
  | { kind: 'family' }
  /** From `Coercible`. `hidden` is a newtype's constructor that would help if it were in scope. */
  | { kind: 'representation'; hidden: Id | null };

/** A fault that inference finds. */
export type Fault =
  /** `actual` and `expected` are the parts that differ. `origin` has the whole types. */
  | {
      kind: 'mismatch';
      actual: Type;
      expected: Type;
      reason: MismatchReason;
      origin: EqualityOrigin;
      /** Innermost first. */
      assumptions: Assumptions[];
    }
  /** No instance, could not deduce, or ambiguous: the metas and the assumptions tell which. */
  | {
      kind: 'unsolved';
      constraint: Type;
      origin: ConstraintOrigin;
      assumptions: Assumptions[];
      /** The instances that could apply if more were known. */
      candidates: InstanceDefinition[];
    }
  | {
      kind: 'overlap';
      constraint: Type;
      origin: ConstraintOrigin;
      matching: InstanceDefinition[];
      unifying: InstanceDefinition[];
    }
  | { kind: 'reductionTooDeep'; constraint: Type }
  /** `message` is of the kind `ErrorMessage`. */
  | { kind: 'custom'; message: Type }
  /** A variable or constructor that is not in scope, or a hole if its name begins with `_`. */
  | { kind: 'unbound'; name: Name; type: Type; assumptions: Assumptions[] }
  | { kind: 'typeAsTerm'; name: Name }
  | { kind: 'constructorArity'; name: Name; isSynonym: boolean; expected: number; given: number }
  /** The first clause, and those whose number of patterns differs from it. */
  | { kind: 'clauseArity'; owner: MatchOwner; spans: Span[] }
  | { kind: 'noSuchField'; constructor: Name; label: Name }
  | { kind: 'missingStrictFields'; constructor: Name; fields: FieldDefinition[] }
  | { kind: 'notAField'; label: Name }
  | { kind: 'ambiguousUpdate' }
  | { kind: 'noConstructorWithFields'; labels: Name[] }
  /** A field whose type mentions an existential variable, used as a function or in an update. */
  | { kind: 'existentialField'; label: Name; use: 'selector' | 'update' }
  | { kind: 'existentialInLazyPattern'; constructor: Name }
  | { kind: 'typeVariableInPatternBinding'; names: Name[] }
  | { kind: 'badTypeApplication'; type: Type; argument: TypeSyntax }
  | { kind: 'tooManyTypeArguments'; constructor: Name; expected: number; given: number }
  | { kind: 'unidirectionalSynonym'; name: Name }
  /** `pattern` is the part of a bidirectional synonym that is not also an expression. */
  | { kind: 'notInvertible'; name: Name; pattern: Pattern }
  | { kind: 'synonymArity'; name: Name; declared: number; given: number }
  | { kind: 'recursiveSynonym'; name: Name }
  /** A variable of a pattern binding has a signature with constraints (Report 4.5.5). */
  | { kind: 'overloadedPatternBinding'; name: Name; type: Type }
  | { kind: 'badDefaultType'; type: Type }
  | { kind: 'duplicateDefault'; first: Span };

export type TypeProblem =
  { kind: 'declaration'; span: Span; problem: DeclarationProblem } | (Fault & Site);

/** Something that is left out, or can never be used. */
export type Oversight =
  /** Each row of `witnesses` has one example for each of the `types`. */
  | { kind: 'incomplete'; owner: MatchOwner; types: Type[]; witnesses: Witness[][] }
  /** `forces` says that the clause still evaluates something, so that removing it could matter. */
  | { kind: 'unreachable'; owner: MatchOwner; clause: Clause; guards: Statement[]; forces: boolean }
  /** Any one of the `alternatives` would complete the instance. */
  | { kind: 'missingMethods'; alternatives: Id[][] }
  | { kind: 'missingFields'; constructor: Name; fields: FieldDefinition[] };

export type TypeWarning = Oversight & Site;
