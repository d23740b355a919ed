import { describe, expect, test } from 'vitest';
import { compareExports } from '../../scripts/crosscheck/libraries/compare-exports.ts';
import {
  EVERYDAY_MODULES,
  everydayFigures,
  isEnough,
} from '../../scripts/crosscheck/libraries/everyday.ts';
import { parseBrowsed } from '../../scripts/crosscheck/libraries/ghc-exports.ts';

const REAL = parseBrowsed(`
type M.Box :: * -> *
M.wrap :: forall {k} (a :: k). (Eq a, Show a) => a -> M.Box a
M.size ::
  M.Box a -> Int
M.open :: M.Box a -> a
`);

describe('comparing exports', () => {
  test('counts a function only at its real type, whatever its variables are called', () => {
    const ours = parseBrowsed('wrap :: (Show b, Eq b) => b -> Box b\nsize :: Box a -> Integer');
    const { differences, missing, functions } = compareExports(ours, REAL);
    expect(differences).toEqual([expect.stringContaining('size has another type')]);
    expect(missing).toEqual(['Box', 'open']);
    expect(functions).toEqual({ present: 1, total: 3 });
  });

  test('refuses a name that the real module lacks', () => {
    expect(compareExports(parseBrowsed('shut :: Int'), REAL).differences).toEqual([
      'the real module does not export shut',
    ]);
  });

  test('tells what a pattern provides from what it requires', () => {
    const real = parseBrowsed('pattern P :: () => forall b. Show b => b -> T');
    const compare = (type: string) => compareExports(parseBrowsed(`P :: ${type}`), real);
    expect(compare('() => Show a => a -> T').differences).toEqual([]);
    expect(compare('Show a => a -> T').differences).toHaveLength(1);
  });
});

describe('the everyday figure', () => {
  const coverageWith = (inPrelude: number) =>
    [...EVERYDAY_MODULES.values()].flat().map((module) => ({
      ...compareExports(REAL, REAL),
      module,
      package: '',
      functions: { present: module === 'Prelude' ? inPrelude : 100, total: 100 },
    }));
  const short = (inPrelude: number) =>
    everydayFigures(coverageWith(inPrelude))
      .filter((figure) => !isEnough(figure))
      .map(({ name }) => name);

  test('holds each package to 95%', () => {
    expect(short(95)).toEqual([]);
    expect(short(94)).toEqual(['Prelude']);
  });

  test('cannot be had without every listed module', () => {
    expect(() => everydayFigures(coverageWith(100).slice(1))).toThrow('Prelude was not compared');
  });
});
