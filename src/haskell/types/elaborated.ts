/**
 * What the type checker hands to the back end: the program with no types and no overloading, and
 * with every dictionary explicit. Patterns, guards and comprehensions are still to be compiled.
 */
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';

/** All that the back end needs to know about a data constructor. */
export interface ConstructorShape {
  id: Id;
  tag: number;
  siblings: number;
  /** One entry for each stored dictionary and then each field: whether it is strict. */
  strict: boolean[];
  /** A newtype's constructor does not exist at run time, which is what makes `coerce` free. */
  isNewtype: boolean;
}

export type Constant =
  /** An Int, Word or Integer, already within its type's range. */
  | { kind: 'integer'; value: bigint }
  /** A Double, or a Float that is already rounded. */
  | { kind: 'double'; value: number }
  | { kind: 'char'; value: number }
  /** A list of Char. */
  | { kind: 'string'; value: string };

/** A dictionary. It is always safe to share one, to move it outward or to build it early. */
export type Evidence =
  | { kind: 'parameter'; id: Id }
  | { kind: 'instance'; id: Id; arguments: Evidence[] }
  /** A field of a dictionary that is itself a dictionary. */
  | { kind: 'superclass'; of: Evidence; index: number }
  /** Built on the spot: an equality (no fields), a tuple of constraints, a call stack, a Typeable. */
  | { kind: 'record'; fields: Term[] }
  | EvidenceSlot;

/** Filled in by the solver. None is empty in a module without errors, and none is cyclic. */
export interface EvidenceSlot {
  kind: 'slot';
  evidence: Evidence | null;
}

/** What is thrown when no clause matches. `message` is the exception's whole text. */
export interface Failure {
  exception: 'PatternMatchFail' | 'RecSelError' | 'RecConError' | 'NoMethodError';
  message: string;
}

export type Term =
  | { kind: 'variable'; id: Id; span?: Span }
  | { kind: 'constructor'; shape: ConstructorShape }
  | { kind: 'constant'; constant: Constant }
  | { kind: 'evidence'; evidence: Evidence }
  /** A field of a dictionary, counting its superclasses first. */
  | { kind: 'method'; of: Evidence; index: number }
  | { kind: 'application'; head: Term; arguments: Term[] }
  | { kind: 'lambda'; parameters: Id[]; body: Term }
  /** A lambda over dictionaries. With no parameters it is just its body. */
  | { kind: 'overloaded'; parameters: Id[]; body: Term }
  /** The bindings are mutually recursive, in no particular order. */
  | { kind: 'let'; bindings: TermBinding[]; body: Term }
  | { kind: 'if'; condition: Term; consequent: Term; alternative: Term }
  | { kind: 'match'; scrutinees: Term[]; clauses: TermClause[]; failure: Failure }
  | { kind: 'list'; elements: Term[] }
  | { kind: 'comprehension'; result: Term; qualifiers: Qualifier[] }
  | { kind: 'failure'; failure: Failure }
  /** A term that depends on what inference found later. Call `resolve` once checking is over. */
  | { kind: 'deferred'; resolve: () => Term };

export type TermPattern =
  | { kind: 'wildcard' }
  /** A variable pattern is `bind` round a wildcard. */
  | { kind: 'bind'; id: Id; inner: TermPattern }
  | { kind: 'constant'; constant: Constant }
  /** `dictionaries` name the stored dictionaries, which later evidence may use as parameters. */
  | { kind: 'constructor'; shape: ConstructorShape; dictionaries: Id[]; fields: TermPattern[] }
  | { kind: 'lazy'; inner: TermPattern; failure: Failure }
  | { kind: 'bang'; inner: TermPattern }
  /** `view` may use the variables that are bound to its left. */
  | { kind: 'view'; view: Term; inner: TermPattern }
  | { kind: 'deferred'; resolve: () => TermPattern };

/** In a guard, `bind` matches a value. In a comprehension, it draws from a list. */
export type Qualifier =
  | { kind: 'condition'; condition: Term }
  | { kind: 'bind'; pattern: TermPattern; term: Term }
  | { kind: 'let'; bindings: TermBinding[] };

/** When the guards of every body fail, matching goes on with the next clause. */
export interface TermClause {
  patterns: TermPattern[];
  where: TermBinding[];
  bodies: { guards: Qualifier[]; body: Term }[];
}

export type TermBinding =
  | { kind: 'value'; id: Id; term: Term; span?: Span; inline?: 'always' | 'allowed' | 'never' }
  /** Lazy, unless the pattern is a `bang`: then it is matched before the body of its `let`. */
  | { kind: 'pattern'; pattern: TermPattern; term: Term; failure: Failure };

/** The back end defines each method as a function that selects it from a dictionary. */
export interface ClassTerm {
  id: Id;
  superclassCount: number;
  methods: Id[];
}

export interface InstanceTerm {
  id: Id;
  classId: Id;
  /** The dictionaries of its context, in scope in all that follows. */
  parameters: Id[];
  superclasses: Evidence[];
  methods: { name: string; term: Term; inline?: 'always' | 'allowed' | 'never' }[];
}

export interface PrimitiveTerm {
  id: Id;
  /** Its name in the runtime. */
  primitive: string;
  /** The number of arrows in its type. */
  arity: number;
  /** Whether its result is in IO. */
  effectful: boolean;
}

/**
 * A local id may be bound more than once, but only where the inner binding is meant to hide the
 * outer. A binding inside a `let` may also have a top-level id, and then hides that.
 */
export interface ElaboratedModule {
  name: string;
  constructors: ConstructorShape[];
  classes: ClassTerm[];
  instances: InstanceTerm[];
  primitives: PrimitiveTerm[];
  bindings: TermBinding[];
  /** The IO action that running the module performs: `main`, or a command typed at the prompt. */
  entry: Id | null;
}
