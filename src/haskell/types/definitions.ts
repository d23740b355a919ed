/** What the type checker knows of a module's entities. All of it is plain data, fit for JSON. */
import type { Overlap } from '../syntax/module-tree.ts';
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Fixity } from '../syntax/tree.ts';
import type { Kind, Type } from './type.ts';

/** Where an entity is declared. The libraries' entities have no span. */
interface Declared {
  span?: Span;
}

/** A variable, a class method or a field selector. */
export interface ValueDefinition extends Declared {
  type: Type;
  /** For a method, its class. */
  methodOf?: Id;
  /** For a selector, the constructors (or the pattern synonym) that have the field. */
  fieldOf?: Id[];
  /** The field's type mentions an existential variable, so it cannot be used as a function. */
  unusable?: true;
}

export interface FieldDefinition {
  label: Id | null;
  strict: boolean;
  type: Type;
}

/**
 * A data constructor or a pattern synonym. A match against it instantiates `universals`, unifies
 * `result` with the scrutinee, makes `existentials` rigid, and assumes `equalities` and `context`.
 */
export interface ConstructorDefinition extends Declared {
  id: Id;
  sort: 'data' | 'newtype' | 'patternSynonym';
  /** Its type as an expression, with the variables in the author's order. */
  type: Type;
  universals: string[];
  existentials: string[];
  /** What GADT syntax says of the universals. These have no evidence at run time. */
  equalities: { variable: string; type: Type }[];
  /** Stored in the value, one dictionary each, ahead of the fields. */
  context: Type[];
  /** What a pattern synonym needs in order to match. */
  required: Type[];
  fields: FieldDefinition[];
  result: Type;
  form: 'prefix' | 'infix' | 'record';
  fixity?: Fixity;
  /** Its position among its type's constructors, and how many those are. */
  tag: number;
  siblings: number;
  /** A pattern synonym that cannot be used as an expression. */
  unidirectional?: true;
}

export type Role = 'nominal' | 'representational' | 'phantom';

interface TypeHead extends Declared {
  id: Id;
  /** A `forall` when it is kind-polymorphic. */
  ownKind: Kind;
  parameters: string[];
}

export interface DataDefinition extends TypeHead {
  kind: 'data';
  isNewtype: boolean;
  constructors: Id[];
  roles: Role[];
}

export interface SynonymDefinition extends TypeHead {
  kind: 'synonym';
  type: Type;
}

export interface FamilyDefinition extends TypeHead {
  kind: 'family';
  sort: 'type' | 'data';
  /** The equations of a closed family, in order. */
  equations: EquationDefinition[] | null;
  associatedWith?: Id;
  defaultEquation?: EquationDefinition;
}

/** An equation of a type family. The variables of `left` are its own. */
export interface EquationDefinition extends Declared {
  left: Type[];
  right: Type;
}

export interface MethodDefinition {
  id: Id;
  /** Its type inside the class, with the class's parameters free. */
  type: Type;
  /** Whether the class gives a default, which is the top-level value `defaultMethodId(id)`. */
  hasDefault: boolean;
  /** Its DefaultSignatures type, with the class's parameters free. */
  defaultType?: Type;
}

/** A dictionary holds the superclasses and then the methods, in these orders. */
export interface ClassDefinition extends TypeHead {
  kind: 'class';
  superclasses: Type[];
  methods: MethodDefinition[];
  /** Positions among the parameters. */
  dependencies: { from: number[]; to: number[] }[];
  families: Id[];
  minimal: Id[][] | null;
}

export type TypeDefinition =
  DataDefinition | SynonymDefinition | FamilyDefinition | ClassDefinition;

export interface InstanceDefinition extends Declared {
  /** The top-level function from the dictionaries of `context` to this one. */
  id: Id;
  classId: Id;
  variables: string[];
  context: Type[];
  arguments: Type[];
  overlap?: Overlap;
}

/** Everything that one module defines, exported or not. */
export interface Definitions {
  values: Map<Id, ValueDefinition>;
  constructors: Map<Id, ConstructorDefinition>;
  types: Map<Id, TypeDefinition>;
  /** By class. */
  instances: Map<Id, InstanceDefinition[]>;
  /** The equations of open type families, by family. */
  equations: Map<Id, EquationDefinition[]>;
}

export function emptyDefinitions(): Definitions {
  return {
    values: new Map(),
    constructors: new Map(),
    types: new Map(),
    instances: new Map(),
    equations: new Map(),
  };
}

export function defaultMethodId(method: Id): Id {
  return method.replace(':', () => ':$default');
}
