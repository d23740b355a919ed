/** Faults in types, kinds and declarations, as data. `diagnostics/declarations/` words them. */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { SignatureSite } from '../declared.ts';
import type { InstanceDefinition } from '../definitions.ts';
import type { DerivingFault } from '../deriving/problems.ts';
import type { KindFailure } from '../kinds/unify.ts';
import type { Kind, Type } from '../type.ts';

/** GHC names some declarations differently in different passes: `data` and `data type`. */
export type DeclarationSort =
  | 'data'
  | 'data type'
  | 'newtype'
  | 'type'
  | 'type synonym'
  | 'class'
  | 'type family'
  | 'data family'
  | 'type instance'
  | 'data instance'
  | 'newtype instance';

/** One step of the way from a fault out to the top of its module. */
export type Place =
  | { kind: 'argument'; position: number; head: TypeSyntax; argument: TypeSyntax }
  | { kind: 'type' | 'kind'; type: TypeSyntax }
  | { kind: 'signature'; site: SignatureSite; type: TypeSyntax }
  | { kind: 'kindSignature'; name: string; type: TypeSyntax }
  | { kind: 'constructor'; name: string }
  | { kind: 'expansion'; synonym: Id }
  | { kind: 'declaration'; sort: DeclarationSort; name: string }
  | { kind: 'instance' | 'standaloneDeriving'; head: TypeSyntax }
  | { kind: 'derivedInstance'; head: Type };

export type KindFault =
  /** Without a subject, it is a declaration that disagrees with its kind signature. */
  | {
      kind: 'kindMismatch';
      failure: KindFailure;
      subject: TypeSyntax | null;
      expected: Kind;
      actual: Kind;
    }
  | { kind: 'kindArgument'; headKind: Kind; argument: TypeSyntax }
  | { kind: 'tooManyBinders'; remaining: Kind; binders: string[] }
  | { kind: 'returnKind'; isNewtype: boolean; actual: Kind }
  | { kind: 'unpromotable'; name: string; reason: 'extension' | 'sameGroup' };

export type TypeFault =
  | { kind: 'unsaturated'; sort: 'synonym' | 'family'; id: Id; arity: number; given: number }
  | { kind: 'polymorphic'; type: Type; needs: PolymorphismExtension }
  | { kind: 'wildcardNotAllowed' }
  /** `type` is solved by the time that the problem is worded. */
  | { kind: 'wildcard'; type: Type };

export type PolymorphismExtension = 'ImpredicativeTypes' | 'QuantifiedConstraints' | 'RankNTypes';

export type NewtypeFlaw = 'fields' | 'strict' | 'existential' | 'context' | 'gadt';

export type DefinitionFault =
  | { kind: 'synonymCycle'; members: { span: Span; head: Type; type: TypeSyntax }[] }
  | { kind: 'superclassCycle'; id: Id; path: Id[] }
  | { kind: 'newtypeConstructors'; name: string; count: number }
  | { kind: 'newtypeShape'; flaw: NewtypeFlaw; id: Id; type: Type; fieldCount: number }
  | { kind: 'constructorResult'; id: Id; actual: Type; parent: Type }
  | { kind: 'needsExistentials'; id: Id; type: Type }
  | { kind: 'fieldClash'; about: 'field' | 'result'; label: Id; first: Id; second: Id }
  | { kind: 'classArity'; id: Id; count: number };

/** Why solving an instance's context, or reducing a family, might not end. */
export type Growth =
  { kind: 'size' } | { kind: 'variables'; names: string[] } | { kind: 'family'; id: Id };

export type InstanceFault =
  | { kind: 'notAClass'; head: Type }
  | { kind: 'synonymInstance' }
  | { kind: 'builtInClass'; id: Id }
  | { kind: 'instanceForm'; head: Type; needs: 'TypeSynonymInstances' | 'FlexibleInstances' }
  | { kind: 'familyInInstance'; application: Type; head: Type }
  | { kind: 'duplicateInstance' | 'dependencyConflict'; instances: InstanceDefinition[] }
  | {
      kind: 'coverage';
      head: Type;
      classId: Id;
      dependency: { from: string[]; to: string[] };
      from: Type[];
      to: Type[];
      undetermined: string[];
      /** Whether the instance's context determines them, which UndecidableInstances accepts. */
      liberal: boolean;
    }
  | { kind: 'growingContext'; growth: Growth; constraint: Type; head: Type };

/** A family instance as a message shows it. A data instance has no right side. */
export interface ShownEquation {
  span: Span | undefined;
  left: Type;
  right: Type | null;
}

export type FamilyFault =
  | { kind: 'needsFamilies'; name: string }
  | { kind: 'notAFamily' | 'closedFamily' | 'associatedOutsideInstance'; id: Id }
  | { kind: 'malformedFamilyInstance'; left: TypeSyntax }
  | { kind: 'familySort'; declared: 'type' | 'data' }
  | { kind: 'familyArity'; expected: number }
  | { kind: 'foreignEquation'; expected: Id; actual: Id }
  | { kind: 'associatedMismatch'; expected: Type; actual: Type }
  | { kind: 'conflictingEquations'; familyId: Id; equations: ShownEquation[] }
  | { kind: 'growingEquation'; growth: Growth; application: Type; left: Type };

export type DeclarationFault =
  KindFault | TypeFault | DefinitionFault | InstanceFault | FamilyFault | DerivingFault;

/** `places` runs from the innermost outward. */
export type DeclarationProblem = DeclarationFault & { places: Place[] };
