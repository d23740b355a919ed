import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stronglyConnectedComponents } from '../../src/haskell/graph.ts';
import { groupsInCheckingOrder } from '../../src/haskell/names/checking-order.ts';

const graphs = fc
  .integer({ min: 1, max: 9 })
  .chain((size) =>
    fc.array(fc.array(fc.nat(size - 1), { maxLength: 3 }), { minLength: size, maxLength: size }),
  );

function reaches(edges: number[][], from: number, to: number): boolean {
  const reached = new Set([from]);
  for (const node of reached) for (const next of edges[node]) reached.add(next);
  return reached.has(to);
}

test.each([stronglyConnectedComponents, groupsInCheckingOrder])(
  '%o groups the nodes that reach each other, after those they need',
  (group) => {
    const property = fc.property(graphs, (edges) => {
      const nodes = edges.map((_, node) => node);
      const groups = group(nodes, (node) => edges[node]);
      const place = nodes.map((node) => groups.findIndex((members) => members.includes(node)));
      expect(groups.flat().sort((left, right) => left - right)).toEqual(nodes);
      for (const from of nodes) {
        for (const to of nodes.filter((node) => reaches(edges, from, node))) {
          expect(Math.sign(place[from] - place[to])).toBe(reaches(edges, to, from) ? 0 : 1);
        }
      }
    });
    fc.assert(property, { seed: 1 });
  },
);

test('unrelated nodes keep their order', () => {
  expect(stronglyConnectedComponents(['a', 'b', 'c'], () => [])).toEqual([['a'], ['b'], ['c']]);
});

test('a chain of 100,000 nodes needs no deep stack', () => {
  const nodes = Array.from({ length: 100_000 }, (_, node) => node);
  expect(groupsInCheckingOrder(nodes, (node) => [node + 1]).flat()).toEqual(nodes.toReversed());
});
