import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeTable, LazyTable } from '../../src/haskell/driver/lazy-table.ts';
import { pack, unpack } from '../../src/haskell/driver/library-format.ts';

const id = fc.constantFrom('M:a', 'M:ab', 'M:\\\\', 'M:größe', 'N.M:a', 'M:$default>>=');
const value = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constant('\nM:a\t1'),
  fc.array(fc.integer()),
);

test('a table gives back what was stored, in order, whatever is asked for first', () => {
  const property = fc.property(fc.array(fc.tuple(id, value)), id, (entries, key) => {
    const stored = new Map(entries);
    const table = new LazyTable(encodeTable(stored));
    expect([table.has(key), table.get(key)]).toEqual([stored.has(key), stored.get(key)]);
    expect([...table]).toEqual([...stored]);
    expect(table.size).toBe(stored.size);
  });
  fc.assert(property, { seed: 1 });
});

test('texts survive packing', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.string(), fc.string({ unit: 'binary' }))),
    (parts) => {
      expect(unpack(pack(new Map(parts)))).toEqual(new Map(parts));
    },
  );
  fc.assert(property, { seed: 1 });
});
