import { expect, test } from 'vitest';
import { closureOf } from '../../src/haskell/driver/compiled-module.ts';
import { Libraries } from '../../src/haskell/driver/libraries.ts';
import { publicModules } from '../../src/haskell/driver/library-format.ts';
import { homeOf } from '../../src/haskell/names/home-module.ts';
import { readLibrary } from '../../src/node/libraries.ts';

const libraries = new Libraries(readLibrary);

test('a facade stands in for its module, even a hidden one', () => {
  const names = [
    'A',
    'B',
    'Thunkbook.Public.B',
    'GHC.ST',
    'Thunkbook.Public.GHC.ST',
    'Thunkbook.C',
  ];
  expect(Object.fromEntries(publicModules(names))).toEqual({
    A: 'A',
    B: 'Thunkbook.Public.B',
    'GHC.ST': 'Thunkbook.Public.GHC.ST',
  });
});

test.each(['Prelude', 'Data.Map', 'Data.Text', 'Control.Monad.State'])(
  '%s loads no facade',
  async (name) => {
    const loaded = [...closureOf([(await libraries.find(name))!]).keys()];
    expect(loaded).toContain(name);
    expect(loaded.filter((module) => module.startsWith('Thunkbook.Public.'))).toEqual([]);
  },
);

test('messages name no module of our own as the home of an export', async () => {
  const modules = await Promise.all(
    (await libraries.catalogue()).map(({ module }) => libraries.find(module)),
  );
  const homes = new Set(
    modules.flatMap((one) => one!.exports.entities.map(({ id }) => homeOf(id))),
  );
  expect(homes).toContain('Data.Time');
  expect([...homes].filter((home) => home.startsWith('Thunkbook.'))).toEqual([]);
});
