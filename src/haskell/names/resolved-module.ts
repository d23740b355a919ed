import type {
  Command,
  DataInstance,
  DefaultDeclaration,
  FamilyEquation,
  InstanceDeclaration,
  KindSignature,
  PrimitiveDeclaration,
  StandaloneDeriving,
  TypeDeclaration,
} from '../syntax/module-tree.ts';
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Bindings, Fixity } from '../syntax/tree.ts';

/** A module in which every name has its id and every operator its place. */
export interface ResolvedModule {
  name: string;
  /** The module's name in its header, or the start of the file. */
  span: Span;
  /** Its OPTIONS_GHC. */
  flags: readonly string[];
  extensions: ReadonlySet<string>;
  /** Mutually recursive groups, each after those that it mentions (its kind signatures included). */
  typeGroups: TypeDeclaration[][];
  kindSignatures: KindSignature[];
  familyInstances: (FamilyEquation | DataInstance)[];
  instances: InstanceDeclaration[];
  derivings: StandaloneDeriving[];
  defaults: DefaultDeclaration[];
  primitives: PrimitiveDeclaration[];
  bindings: Bindings;
  /** The fixities that this module declares at its top level. */
  fixities: Map<Id, Fixity>;
  /** The `main` in scope, if the module is `Main` or defines one. */
  main: Id | null;
  /**
   * A line typed at GHCi's prompt. The variables of a `bind` statement have top-level ids of this
   * module; a `let` statement arrives as `bindings` instead.
   */
  command: Command | null;
  /** Whether a constructor or field can be named here, which decides what `coerce` and `HasField` see. */
  isValueInScope: (id: Id) => boolean;
  /** A local id that the module does not use yet. */
  freshId: (text: string) => Id;
}
