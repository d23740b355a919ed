/** The modules that ordinary programs import, and how many of their functions we have. */
import type { Coverage } from './compare-exports.ts';

export const LEAST_EVERYDAY_SHARE = 0.95;

function modules(prefix: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => prefix + name);
}

/**
 * Of base, every module under Control, Data, Debug, Numeric, System and Text, but for deprecated
 * aliases and those of raw memory, weak pointers and the operating system's own types. Of the other
 * packages, every module that is not internal or unsafe.
 */
export const EVERYDAY_MODULES: ReadonlyMap<string, readonly string[]> = new Map([
  ['Prelude', ['Prelude']],
  [
    'base',
    [
      ...modules(
        'Control.',
        `Applicative Arrow Category Concurrent Concurrent.Chan Concurrent.MVar Concurrent.QSem
         Concurrent.QSemN Exception Exception.Base Monad Monad.Fail Monad.Fix Monad.IO.Class Monad.ST
         Monad.ST.Lazy Monad.ST.Lazy.Unsafe Monad.ST.Strict Monad.ST.Unsafe Monad.Zip`,
      ),
      ...modules(
        'Data.',
        `Bifoldable Bifoldable1 Bifunctor Bitraversable Bits Bool Char Coerce Complex Data Dynamic
         Either Eq Fixed Foldable Foldable1 Function Functor Functor.Classes Functor.Compose
         Functor.Const Functor.Contravariant Functor.Identity Functor.Product Functor.Sum IORef Int Ix
         Kind List List.NonEmpty Maybe Monoid Ord Proxy Ratio STRef STRef.Lazy STRef.Strict Semigroup
         String Traversable Tuple Type.Bool Type.Coercion Type.Equality Type.Ord Typeable Unique
         Version Void Word`,
      ),
      ...modules(
        'System.',
        `CPUTime Console.GetOpt Environment Environment.Blank Exit IO IO.Error IO.Unsafe Info Mem
         Timeout`,
      ),
      ...modules(
        'Text.',
        'ParserCombinators.ReadP ParserCombinators.ReadPrec Printf Read Read.Lex Show Show.Functions',
      ),
      ...modules('', 'Debug.Trace Numeric Numeric.Natural'),
    ],
  ],
  [
    'containers',
    modules(
      'Data.',
      `Containers.ListUtils Graph IntMap IntMap.Lazy IntMap.Merge.Lazy IntMap.Merge.Strict
       IntMap.Strict IntSet Map Map.Lazy Map.Merge.Lazy Map.Merge.Strict Map.Strict Sequence Set Tree`,
    ),
  ],
  [
    'text',
    [
      'Data.Text',
      ...modules(
        'Data.Text.',
        `Encoding Encoding.Error IO Lazy Lazy.Builder Lazy.Builder.Int Lazy.Builder.RealFloat
         Lazy.Encoding Lazy.IO Lazy.Read Read`,
      ),
    ],
  ],
  [
    'mtl',
    modules(
      'Control.Monad.',
      `Accum Cont Cont.Class Error.Class Except Identity RWS RWS.CPS RWS.Class RWS.Lazy RWS.Strict
       Reader Reader.Class Select State State.Class State.Lazy State.Strict Trans Writer Writer.CPS
       Writer.Class Writer.Lazy Writer.Strict`,
    ),
  ],
]);

export interface EverydayFigure {
  name: string;
  modules: readonly string[];
  present: number;
  total: number;
}

/** `coverage` must have an entry for every everyday module, even one that we lack. */
export function everydayFigures(coverage: readonly Coverage[]): EverydayFigure[] {
  const byModule = new Map(coverage.map((entry) => [entry.module, entry.functions]));
  return [...EVERYDAY_MODULES].map(([name, listed]) => {
    const figure = { name, modules: listed, present: 0, total: 0 };
    for (const module of listed) {
      const functions = byModule.get(module);
      if (functions === undefined) throw new Error(`${module} was not compared with GHC's.`);
      figure.present += functions.present;
      figure.total += functions.total;
    }
    return figure;
  });
}

export function isEnough({ present, total }: EverydayFigure): boolean {
  return total > 0 && present >= LEAST_EVERYDAY_SHARE * total;
}
