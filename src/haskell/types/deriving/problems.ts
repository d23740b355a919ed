/** Why an instance cannot be derived. */
import type { DerivingStrategy } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { InstanceDefinition } from '../definitions.ts';
import type { Kind, Type } from '../type.ts';

export type ConstructorFlaw =
  | 'existential'
  | 'context'
  | 'gadt'
  | 'higherRank'
  | 'functionArgument'
  | 'function'
  | 'notLastArgument'
  | 'constrainedVariable';

export type Obstacle =
  | { kind: 'notStock'; suggest: 'DeriveAnyClass' | 'GeneralizedNewtypeDeriving' | null }
  | {
      kind: 'notEnumeration' | 'notEnumerationOrProduct' | 'hiddenConstructors' | 'noConstructors';
      id: Id;
    }
  | { kind: 'constructor'; id: Id; flaw: ConstructorFlaw }
  | { kind: 'needsExtension'; extension: string }
  | { kind: 'needsAnyClass' | 'needsNewtypeDeriving' | 'notNewtype' | 'cannotReduce' | 'notData' }
  /** Of a constructor that has no generic representation. */
  | { kind: 'notVanilla' | 'polymorphicField' | 'misplacedParameter'; id: Id };

/** What makes a derived instance need a constraint. */
export type Need =
  { kind: 'clause' } | { kind: 'field'; constructor: Id; position: number; type: Type };

export type DerivingFault =
  | { kind: 'illegalDerivingItem' | 'notUnary'; item: TypeSyntax }
  | { kind: 'illKindedDeriving'; applied: Type; typeId: Id; expected: Kind }
  | {
      kind: 'cannotDerive';
      head: Type;
      strategy: DerivingStrategy['kind'] | null;
      obstacle: Obstacle;
    }
  | {
      kind: 'missingInstance';
      constraint: Type;
      need: Need;
      instance: InstanceDefinition;
      span: Span;
    }
  | {
      kind: 'viaRepresentation';
      actual: Type;
      via: Type;
      method: { id: Id; from: Type; to: Type };
    };
