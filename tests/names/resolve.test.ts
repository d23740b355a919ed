import { describe, expect, test } from 'vitest';
import { resolveModule } from '../../src/haskell/names/resolve-module.ts';
import { textOf } from '../../src/haskell/syntax/name.ts';
import { parseModule } from '../../src/haskell/syntax/parse.ts';

const SETTINGS = ['NoImplicitPrelude', 'RecursiveDo', 'PatternSynonyms', 'DataKinds'];

/** Resolves modules in turn, each able to import those before it, and gives the last. */
function resolve(...sources: string[]) {
  const interfaces = new Map();
  const resolutions = sources.map((source) => {
    const { module } = parseModule(source, { settings: SETTINGS });
    const resolution = resolveModule(module, { file: 'Main.hs', interfaces });
    interfaces.set(resolution.resolved.name, JSON.parse(JSON.stringify(resolution.exports)));
    return resolution;
  });
  return resolutions.at(-1);
}

function exportsOf(...sources: string[]): string[] {
  const { exports, problems, lateProblems } = resolve(...sources);
  expect([...problems, ...lateProblems]).toEqual([]);
  return exports.entities.map(({ id }) => id).sort();
}

function bodyOf(source: string) {
  return resolve(source).resolved.bindings.declarations.at(-1).clauses[0].rightHandSide.bodies[0]
    .body;
}

describe('exports', () => {
  const SHAPES = 'module A where { data T = C { x :: T } | D; class K a where { m :: a }; f = f }';

  test.each([
    ['T', 'import A', ['A:T']],
    ['T (..)', 'import A (T (C))', ['A:C', 'A:T']],
    ['K (..), x', 'import A', ['A:K', 'A:m', 'A:x']],
    ['module A', 'import A hiding (T (..), m)', ['A:K', 'A:f']],
    ['module A', 'import qualified A', []],
    ['module Z', 'import qualified A as Z; import A (f)', ['A:f']],
    ['module B, A.f', 'import qualified A; g = g', ['A:f', 'B:g']],
  ])('(%s) after %s', (list, body, expected) => {
    expect(exportsOf(SHAPES, `module B (${list}) where { ${body} }`)).toEqual(expected);
  });

  test('a bundled pattern synonym is imported with its type', () => {
    const bundling = 'module A (T (.., P)) where { data T = C; pattern P = C }';
    expect(exportsOf(bundling, 'module B (module A) where import A (T (..))')).toEqual([
      'A:C',
      'A:P',
      'A:T',
    ]);
  });

  test('names of properties of JavaScript objects are ordinary names', () => {
    expect(exportsOf('module A where constructor __proto__ = __proto__')).toEqual([
      'A:constructor',
    ]);
    expect(bodyOf('f = toString').kind).toBe('unbound');
  });
});

describe('binding groups', () => {
  const groupsOf = (source: string) =>
    resolve(source).resolved.bindings.groups.map(({ bindings, recursive }) => [
      bindings.map(({ name }) => name.text).join(' '),
      recursive,
    ]);

  test('mutual recursion makes one group, after what it uses', () => {
    expect(groupsOf('a = b c; b = a; c = ()')).toEqual([
      ['c', false],
      ['a b', true],
    ]);
  });

  test('a signature breaks a cycle', () => {
    expect(groupsOf('a :: (); a = b; b = a')).toEqual([
      ['b', false],
      ['a', false],
    ]);
  });

  test('a local group knows the variables that it takes from outside', () => {
    const [group] = bodyOf('f x y = let g z = (x, z, g, f) in g').bindings.groups;
    expect(group.freeLocals.map(textOf)).toEqual(['x']);
  });

  test('a type comes after the type whose constructor it promotes', () => {
    const { typeGroups } = resolve("type A = 'Z; data N = Z | S M; data M = M N").resolved;
    expect(typeGroups.map((group) => group.map(({ head }) => head.name.text))).toEqual([
      ['N', 'M'],
      ['A'],
    ]);
  });
});

test('mdo wraps only the statements that need a later one', () => {
  const { statements } = bodyOf(
    'f m = mdo { a <- m; b <- m c; c <- m b; let { d = d }; e <- m e; m }',
  );
  expect(statements.map((statement) => statement.statements?.length ?? statement.kind)).toEqual([
    'bind',
    2,
    'let',
    1,
    'expression',
  ]);
});

test.each([
  ['statements', (count: number) => `f x = do\n${'  x <- x\n'.repeat(count)}  x`],
  ['list items', (count: number) => `f x = [${'x, '.repeat(count)}x]`],
  ['operators', (count: number) => `f x = ${'x : '.repeat(count)}x`],
  ['arguments', (count: number) => `f x = f${' x'.repeat(count)}`],
  [
    'bindings',
    (count: number) => Array.from({ length: count }, (_, n) => `f${n} = f${n + 1}`).join('\n'),
  ],
])('20,000 %s need no deep stack', (_, source) => {
  expect(resolve(source(20_000)).problems).toEqual([]);
});
