import { describe, expect, test } from 'vitest';
import { parseInput } from '../../src/haskell/syntax/parse.ts';
import { declarationsOf } from './support.ts';

describe('the left side of a binding', () => {
  test.each([
    ['x = 1', 'x', 0],
    ['f (Just x) _ = 1', 'f', 2],
    ['x:xs +++ ys = 1', '+++', 2],
    ['(f `on` g) x y = 1', 'on', 4],
    ['(+) a = 1', '+', 1],
    ['a ! b = 1', '!', 2],
    ['a !b = 1', 'a', 1],
  ])('%s defines %s', (source, text, arity) => {
    expect(declarationsOf(source)).toMatchObject([
      { kind: 'function', name: { text }, clauses: [{ patterns: { length: arity } }] },
    ]);
  });

  test.each(['x:xs = a', 'Just x = a', '(x) = a', '!x = a', '_ = a', 'x :: Int = a', 'x@_ = a'])(
    '%s is a pattern binding',
    (source) => {
      expect(declarationsOf(source)).toMatchObject([{ kind: 'pattern' }]);
    },
  );

  test('adjacent equations are one function, unless they have no arguments', () => {
    const groups = declarationsOf('f 0 = 1\nf n = 2\nx = 1\nx = 2\nf _ = 3');
    expect(groups.map(({ clauses }) => clauses.length)).toEqual([2, 1, 1, 1]);
  });
});

describe('data declarations', () => {
  test('have every form of constructor', () => {
    const source = 'data T a = A | !Int :+ a | forall b. Show b => C b | R { x, y :: ![a] }';
    expect(declarationsOf(source)[0].constructors).toMatchObject([
      { form: 'prefix', fields: [] },
      { form: 'infix', name: { text: ':+' }, fields: [{ strict: true }, { strict: false }] },
      { binders: [{ name: { text: 'b' } }], context: [{ kind: 'application' }] },
      {
        form: 'record',
        fields: [{ label: { text: 'x' } }, { label: { text: 'y' }, strict: true }],
      },
    ]);
  });

  test('give constructors that share a signature a tree each', () => {
    const [{ constructors }] = declarationsOf('data T a where A, B :: Eq a => a -> T a');
    expect(constructors[1].result).toEqual(constructors[0].result);
    expect(constructors[1].result).not.toBe(constructors[0].result);
  });

  test('are strict under StrictData, except where marked', () => {
    const [{ constructors }] = declarationsOf('data T = T Int ~Int', ['StrictData']);
    expect(constructors[0].fields.map(({ strict }) => strict)).toEqual([true, false]);
    const [wrapper] = declarationsOf('newtype N = N { n :: Int }', ['StrictData']);
    expect(wrapper.constructors[0].fields[0].strict).toBe(false);
  });
});

test('a MINIMAL pragma is multiplied out', () => {
  const [{ minimal }] = declarationsOf('class C a where {-# MINIMAL a, (b | (<>)) | c #-}');
  expect(minimal.map((set) => set.map(({ text }) => text))).toEqual([
    ['a', 'b'],
    ['a', '<>'],
    ['c'],
  ]);
});

test.each([
  ['f x', 'expression', 0],
  ['x <- getLine', 'bind', 0],
  ['let x = 1 in x', 'expression', 0],
  ['x :: Int', 'expression', 0],
  ['let x = 1; y = 2', undefined, 2],
  ['x :: Int; x = 1', undefined, 2],
  ['data T = T', undefined, 1],
])('at the prompt, %s', (input, statement, declarations) => {
  const { module, command } = parseInput(input);
  expect([command?.statement.kind, module?.declarations.length]).toEqual([statement, declarations]);
});
