/**
 * The order in which GHC checks declarations that do not need each other. When two of them disagree
 * about a type, the first decides it and the second is blamed, so the order shows in errors.
 */
import { stronglyConnectedComponents } from '../graph.ts';

/**
 * Mutually recursive groups, each after those that it needs. Otherwise their order is the one that
 * Kosaraju's algorithm gives, which among unrelated nodes is the reverse of `nodes`.
 */
export function groupsInCheckingOrder<Node>(
  nodes: readonly Node[],
  needs: (node: Node) => readonly Node[],
): Node[][] {
  if (nodes.length === 1) return [[nodes[0]]];
  const users = new Map(nodes.map((node): [Node, Node[]] => [node, []]));
  for (const node of nodes) {
    for (const needed of needs(node)) users.get(needed)?.push(node);
  }
  return stronglyConnectedComponents(postorder(nodes, users).reverse(), needs);
}

/** A depth-first walk that takes each node's edges from last to first, and uses them up. */
function postorder<Node>(roots: readonly Node[], edges: Map<Node, Node[]>): Node[] {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const path: Node[] = [];
  const enter = (node: Node): void => {
    if (!seen.has(node)) path.push(node);
    seen.add(node);
  };
  for (const root of roots) {
    enter(root);
    for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
      const next = edges.get(node)?.pop();
      if (next === undefined) finished.push(...path.splice(-1));
      else enter(next);
    }
  }
  return finished;
}
