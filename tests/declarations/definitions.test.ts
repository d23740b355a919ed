/** What declarations mean for later code, where no message shows it. The answers are GHC 9.6.6's. */
import { expect, test } from 'vitest';
import { interpreter } from '../conformance/play.ts';

async function errorCodes(text: string) {
  const source = { name: 'M.hs', text };
  const { diagnostics } = await interpreter.compile(source, { checkOnly: true });
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
}

function coercing(declarations: string, to: string): string {
  return `{-# LANGUAGE GADTs, TypeFamilies #-}
module M where
import Data.Coerce
newtype Age = Age Int
type family F a
${declarations}
convert :: T Int -> T ${to}
convert = coerce
`;
}

test.each([
  ['phantom', 'data T a = T', 'Bool'],
  ['phantom through recursion', 'data T a = Nil | T (U a); data U a = U (T a)', 'Bool'],
  ['representational', 'data T a = T [a] (Int -> a)', 'Age'],
  ['phantom when a forall shadows it', 'data T a = T (forall a. a -> a)', 'Bool'],
])('a parameter that is %s can be coerced', async (_, declarations, to) => {
  expect(await errorCodes(coercing(declarations, to))).toEqual([]);
});

test.each([
  ['representational', 'data T a = T [a]', 'Bool'],
  ['under a family', 'data T a = T (F a)', 'Age'],
  ['constrained', 'data T a = Show a => T a', 'Age'],
  ['a GADT index', 'data T a where T :: T Int', 'Age'],
  ['nominal through recursion', 'data T a = Nil | T (U a); data U a = U (F a) (T a)', 'Age'],
])('a parameter that is %s cannot be coerced too far', async (_, declarations, to) => {
  expect(await errorCodes(coercing(declarations, to))).toEqual(['18872']);
});

test('expanding a synonym does not capture a variable of its argument', async () => {
  const text = `module M where
type Keeps x = forall a. a -> x -> x
second :: Keeps a
second _ x = x
first :: Keeps a
first a _ = a
`;
  expect(await errorCodes(text)).toEqual(['25897']);
});

test('a type with many constructors and fields derives its instances', async () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  const text = `module M where
data Wide = Wide { ${numbers.map((index) => `f${index} :: Int`).join(', ')} }
  deriving (Eq, Ord, Show, Read, Bounded)
data Long = ${numbers.map((index) => `C${index}`).join(' | ')}
  deriving (Eq, Ord, Show, Read, Enum, Bounded)
`;
  expect(await errorCodes(text)).toEqual([]);
});
