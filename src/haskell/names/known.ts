/**
 * The library entities that the compiler itself refers to. All are defined in modules that the
 * Prelude imports, so they are always loaded. Lists, tuples and `->` are built in.
 */
import type { Id, Name } from '../syntax/name.ts';

export const KNOWN_TYPES = {
  arrow: 'GHC.Types:->',
  list: 'GHC.Types:[]',
  unit: 'GHC.Tuple.Prim:()',
  type: 'GHC.Types:Type',
  constraint: 'GHC.Types:Constraint',
  symbol: 'GHC.Types:Symbol',
  any: 'GHC.Types:Any',
  bool: 'GHC.Types:Bool',
  char: 'GHC.Types:Char',
  int: 'GHC.Types:Int',
  word: 'GHC.Types:Word',
  double: 'GHC.Types:Double',
  float: 'GHC.Types:Float',
  io: 'GHC.Types:IO',
  integer: 'GHC.Num.Integer:Integer',
  natural: 'GHC.Num.Natural:Natural',
  maybe: 'GHC.Maybe:Maybe',
  string: 'GHC.Base:String',
  ratio: 'GHC.Real:Ratio',
  /** Loaded only when imported. */
  typeError: 'GHC.TypeError:TypeError',
} as const;

export const KNOWN_CLASSES = {
  equality: 'GHC.Types:~',
  coercible: 'GHC.Types:Coercible',
  /** `class HasCallStack where currentCallStack :: CallStack`, solved by the compiler. */
  hasCallStack: 'GHC.Stack.Types:HasCallStack',
  /** One method, a newtype round the type's `TypeRep`. Solved by the compiler. */
  typeable: 'Data.Typeable.Internal:Typeable',
  /** One method each, a newtype round the `Natural`, `Char` or `String`. Loaded only when imported. */
  knownNat: 'GHC.TypeNats:KnownNat',
  knownChar: 'GHC.TypeLits:KnownChar',
  knownSymbol: 'GHC.TypeLits:KnownSymbol',
  implicitParameter: 'GHC.Classes:IP',
  hasField: 'GHC.Records:HasField',
  eq: 'GHC.Classes:Eq',
  ord: 'GHC.Classes:Ord',
  show: 'GHC.Show:Show',
  read: 'GHC.Read:Read',
  enum: 'GHC.Enum:Enum',
  bounded: 'GHC.Enum:Bounded',
  ix: 'GHC.Ix:Ix',
  num: 'GHC.Num:Num',
  real: 'GHC.Real:Real',
  integral: 'GHC.Real:Integral',
  fractional: 'GHC.Real:Fractional',
  realFrac: 'GHC.Real:RealFrac',
  floating: 'GHC.Float:Floating',
  realFloat: 'GHC.Float:RealFloat',
  semigroup: 'GHC.Base:Semigroup',
  monoid: 'GHC.Base:Monoid',
  functor: 'GHC.Base:Functor',
  applicative: 'GHC.Base:Applicative',
  alternative: 'GHC.Base:Alternative',
  monad: 'GHC.Base:Monad',
  monadPlus: 'GHC.Base:MonadPlus',
  monadFail: 'Control.Monad.Fail:MonadFail',
  monadFix: 'Control.Monad.Fix:MonadFix',
  foldable: 'Data.Foldable:Foldable',
  traversable: 'Data.Traversable:Traversable',
  isString: 'Data.String:IsString',
  /** These are loaded only when imported. */
  generic: 'GHC.Generics:Generic',
  generic1: 'GHC.Generics:Generic1',
  data: 'Data.Data:Data',
} as const;

export const KNOWN_VALUES = {
  nil: 'GHC.Types:[]',
  cons: 'GHC.Types::',
  unit: 'GHC.Tuple.Prim:()',
  false: 'GHC.Types:False',
  true: 'GHC.Types:True',
  nothing: 'GHC.Maybe:Nothing',
  just: 'GHC.Maybe:Just',
  otherwise: 'GHC.Base:otherwise',
  apply: 'GHC.Base:$',
  bind: 'GHC.Base:>>=',
  andThen: 'GHC.Base:>>',
  return: 'GHC.Base:return',
  fail: 'Control.Monad.Fail:fail',
  mfix: 'Control.Monad.Fix:mfix',
  equals: 'GHC.Classes:==',
  negate: 'GHC.Num:negate',
  fromInteger: 'GHC.Num:fromInteger',
  fromRational: 'GHC.Real:fromRational',
  /** The constructor of `Ratio`. */
  ratio: 'GHC.Real::%',
  fromString: 'Data.String:fromString',
  enumFrom: 'GHC.Enum:enumFrom',
  enumFromThen: 'GHC.Enum:enumFromThen',
  enumFromTo: 'GHC.Enum:enumFromTo',
  enumFromThenTo: 'GHC.Enum:enumFromThenTo',
  zip: 'GHC.List:zip',
  print: 'System.IO:print',
  bindIO: 'GHC.Base:bindIO',
  returnIO: 'GHC.Base:returnIO',
  evaluate: 'GHC.IO:evaluate',
  assert: 'Control.Exception.Base:assert',
  /** `assert` with a `HasCallStack` constraint. */
  assertError: 'Control.Exception.Base:assertError',
  unsafePerformIO: 'GHC.IO.Unsafe:unsafePerformIO',
  currentCallStack: 'GHC.Stack.Types:currentCallStack',
  emptyCallStack: 'GHC.Stack.Types:emptyCallStack',
  /** `(String, SrcLoc) -> CallStack -> CallStack` */
  pushCallStack: 'GHC.Stack.Types:pushCallStack',
  sourceLocation: 'GHC.Stack.Types:SrcLoc',
  /** `String -> String -> TypeRep`, from the module and the name of a type constructor. */
  constructorRep: 'Data.Typeable.Internal:constructorRep',
  /** `TypeRep -> TypeRep -> TypeRep` */
  applicationRep: 'Data.Typeable.Internal:applicationRep',
} as const;

/** What the notation of extensions expands to. `modulesBehind` says which must be loaded for it. */
export const SUGAR_VALUES = {
  fmap: 'GHC.Base:fmap',
  pure: 'GHC.Base:pure',
  ap: 'GHC.Base:<*>',
  join: 'GHC.Base:join',
  absurd: 'GHC.Base:absurd',
  guard: 'Control.Monad:guard',
  mzip: 'Control.Monad.Zip:mzip',
  implicit: 'GHC.Classes:ip',
  fromLabel: 'GHC.OverloadedLabels:fromLabel',
  getField: 'GHC.Records:getField',
  fromList: 'GHC.IsList:fromList',
  toList: 'GHC.IsList:toList',
  left: 'Data.Either:Left',
  right: 'Data.Either:Right',
  compose: 'Control.Category:>>>',
  arr: 'Control.Arrow:arr',
  first: 'Control.Arrow:first',
  choose: 'Control.Arrow:|||',
  app: 'Control.Arrow:app',
  loop: 'Control.Arrow:loop',
} as const;

/** Whether a name is one that such an expansion supplied. */
export function isSugar({ id, implied }: Name): boolean {
  return implied === true && Object.values<Id>(SUGAR_VALUES).includes(id);
}

const MODULES_BY_EXTENSION = [
  ['Arrows', 'Control.Arrow'],
  ['MonadComprehensions', 'Control.Monad'],
  ['MonadComprehensions', 'Control.Monad.Zip'],
  ['OverloadedLabels', 'GHC.OverloadedLabels'],
  ['OverloadedLists', 'GHC.IsList'],
  ['OverloadedRecordDot', 'GHC.Records'],
] as const;

/** The library modules, beyond the Prelude's, that a program with these extensions may refer to. */
export function modulesBehind(extensions: ReadonlySet<string>): string[] {
  return MODULES_BY_EXTENSION.flatMap(([extension, module]) =>
    extensions.has(extension) ? [module] : [],
  );
}

/** The id of the tuple type, and of its constructor. Size 0 is `()`. */
export function tupleId(size: number): Id {
  return `GHC.Tuple.Prim:(${','.repeat(Math.max(size - 1, 0))})`;
}

/** The size of the tuple that an id names, or null. */
export function tupleSize(id: Id): number | null {
  const prefix = 'GHC.Tuple.Prim:(';
  if (!id.startsWith(prefix)) return null;
  const commas = id.length - prefix.length - 1;
  return commas === 0 ? 0 : commas + 1;
}
