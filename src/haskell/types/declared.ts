/** What checking a module's type, class and instance declarations leaves for inference to do. */
import type { ClassDeclaration } from '../syntax/module-tree.ts';
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Bindings } from '../syntax/tree.ts';
import type { Signature, TypeSyntax } from '../syntax/type-tree.ts';
import type { InstanceDefinition } from './definitions.ts';
import type { Kind, Type } from './type.ts';

/** An instance that is in the environment, and whose methods are still to be checked. */
export interface PendingInstance {
  definition: InstanceDefinition;
  /** The instance's head, or the class in a deriving clause. */
  span: Span;
  /** The id that the source gives each of `definition.variables`. Empty when it is derived. */
  variableIds: Id[];
  derived: boolean;
  methods:
    | { kind: 'bindings'; bindings: Bindings }
    /** Newtype and via deriving: the methods are those of this constraint's dictionary. */
    | { kind: 'borrowed'; constraint: Type };
}

export interface Declared {
  classes: ClassDeclaration[];
  instances: PendingInstance[];
}

/** Where a signature stands, for messages. */
export type SignatureSite =
  | { kind: 'binding'; names: string[] }
  | { kind: 'patternSynonym'; names: string[] }
  | { kind: 'expression' }
  | { kind: 'pattern' }
  /** `expected` is the kind of the variable that it is for, where that can be told. */
  | { kind: 'typeArgument'; expected?: Kind | null }
  | { kind: 'default' };

/** What the type variables in scope stand for, and how to make a type that inference will find. */
export interface TypeScope {
  variables: ReadonlyMap<Id, Type>;
  wildcard: () => Type;
}

/** Kind-checks types that are written among values. Each method reports a fault and gives null. */
export interface TypeReader {
  /**
   * A signature, with its implicit variables quantified. `scoped` holds the ids of the binders of an
   * explicit outermost `forall`, which are then the first binders of `type`.
   */
  signature(
    signature: Signature,
    site: SignatureSite,
    scope: TypeScope,
  ): { type: Type; scoped: Id[] } | null;
  /** A type whose variables are all in `scope`. A type argument may be of any kind. */
  openType(type: TypeSyntax, site: SignatureSite, scope: TypeScope): Type | null;
  /** For `:kind`. Synonyms and families need not be saturated. */
  kindOf(signature: Signature): { type: Type; kind: Kind } | null;
}
