/** Modules, and the declarations that only a module's top level can hold. */
import type { Name } from './name.ts';
import type { Span } from './span.ts';
import type { Bindings, Expression, Statement, ValueDeclaration } from './tree.ts';
import type { Signature, TypeBinder, TypeSyntax } from './type-tree.ts';

/** The name and parameters of a type, class or family. */
export interface DeclarationHead {
  name: Name;
  parameters: TypeBinder[];
  resultKind: TypeSyntax | null;
  /** The kind variables that the annotations bind. From name resolution. */
  implicit: Name[];
}

export interface ConstructorField {
  span: Span;
  label: Name | null;
  strict: boolean;
  type: TypeSyntax;
}

/** One constructor: the parser splits `A, B :: T` and `x, y :: Int`. */
export interface ConstructorDeclaration {
  span: Span;
  name: Name;
  form: 'prefix' | 'infix' | 'record';
  /** The variables of its `forall`. */
  binders: TypeBinder[];
  /** In GADT syntax without `forall`, the variables that it binds. From name resolution. */
  implicit: Name[];
  context: TypeSyntax[];
  fields: ConstructorField[];
  /** The result type, in GADT syntax. */
  result: TypeSyntax | null;
}

export type DerivingStrategy =
  { kind: 'stock' } | { kind: 'newtype' } | { kind: 'anyclass' } | { kind: 'via'; via: Signature };

export interface DerivingClause {
  span: Span;
  strategy: DerivingStrategy | null;
  classes: Signature[];
}

export interface DataBody {
  isNewtype: boolean;
  constructors: ConstructorDeclaration[];
  deriving: DerivingClause[];
}

export interface DataDeclaration extends DataBody {
  kind: 'data';
  span: Span;
  head: DeclarationHead;
  /** From its role annotation: a role or `_` for each parameter. */
  roles?: string[];
}

export interface SynonymDeclaration {
  kind: 'synonym';
  span: Span;
  head: DeclarationHead;
  type: TypeSyntax;
}

export interface FamilyDeclaration {
  kind: 'family';
  span: Span;
  sort: 'type' | 'data';
  head: DeclarationHead;
  /** The equations of a closed family. */
  equations: FamilyEquation[] | null;
}

/** `left` binds the variables of the equation. */
export interface FamilyEquation {
  kind: 'typeInstance';
  span: Span;
  left: Signature;
  right: TypeSyntax;
}

export interface DataInstance extends DataBody {
  kind: 'dataInstance';
  span: Span;
  left: Signature;
}

export interface ClassDeclaration {
  kind: 'class';
  span: Span;
  context: TypeSyntax[];
  head: DeclarationHead;
  dependencies: { from: Name[]; to: Name[] }[];
  families: FamilyDeclaration[];
  familyDefaults: FamilyEquation[];
  /** Signatures and default methods. A default's name resolves to its method. */
  body: Bindings;
  /** The MINIMAL pragma: any one of these sets of methods is enough. */
  minimal: Name[][] | null;
}

export type Overlap = 'overlapping' | 'overlappable' | 'overlaps' | 'incoherent';

export interface InstanceDeclaration {
  kind: 'instance';
  span: Span;
  overlap: Overlap | null;
  /** The context and the head, as one type. */
  signature: Signature;
  familyInstances: (FamilyEquation | DataInstance)[];
  /** The name of each binding and signature resolves to the class's method. */
  body: Bindings;
}

export interface StandaloneDeriving {
  kind: 'deriving';
  span: Span;
  strategy: DerivingStrategy | null;
  overlap: Overlap | null;
  signature: Signature;
}

export interface KindSignature {
  kind: 'kindSignature';
  span: Span;
  name: Name;
  signature: Signature;
}

export interface DefaultDeclaration {
  kind: 'default';
  span: Span;
  types: TypeSyntax[];
}

/** `foreign import prim "intAdd" plus :: Int -> Int -> Int`. Only the libraries may have one. */
export interface PrimitiveDeclaration {
  kind: 'primitive';
  span: Span;
  primitive: string;
  name: Name;
  signature: Signature;
}

export type TypeDeclaration =
  DataDeclaration | SynonymDeclaration | FamilyDeclaration | ClassDeclaration;

export type Declaration =
  | ValueDeclaration
  | TypeDeclaration
  | FamilyEquation
  | DataInstance
  | InstanceDeclaration
  | StandaloneDeriving
  | KindSignature
  | DefaultDeclaration
  | PrimitiveDeclaration;

/** An entry of an import or export list. */
export type ListItem = { span: Span } & (
  | { kind: 'value'; name: Name }
  | { kind: 'patternSynonym'; name: Name }
  /** `T`, `T(..)`, `T(A, b)` or `T(.., P)`. */
  | { kind: 'type'; name: Name; all: boolean; members: Name[] | null }
  | { kind: 'module'; module: string }
);

export interface Import {
  span: Span;
  module: string;
  moduleSpan: Span;
  qualified: boolean;
  alias: string | null;
  hiding: boolean;
  items: ListItem[] | null;
}

/** What a DEPRECATED or WARNING pragma has other modules told when they use one of `names`. */
export interface Notice {
  names: Name[];
  text: string;
}

export interface Module {
  notices?: Notice[];
  header: { span: Span; name: string; exports: ListItem[] | null } | null;
  /** The extensions in force: the language's own, and those that pragmas name or imply. */
  extensions: ReadonlySet<string>;
  /** The words of its OPTIONS_GHC pragmas. */
  flags: string[];
  imports: Import[];
  declarations: Declaration[];
}

/** What GHCi is asked to run or to describe. Declarations at the prompt are an ordinary module. */
export type Command =
  | { kind: 'statement'; statement: Statement }
  | { kind: 'typeOf'; expression: Expression }
  | { kind: 'kindOf'; signature: Signature };
