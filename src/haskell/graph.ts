/**
 * The strongly connected components of a graph, each after the components that it needs.
 *
 * Tarjan's algorithm, with its own stack so that a long chain of bindings cannot overflow the
 * host's. The members of a component keep the order of `nodes`, and a node comes as early as the
 * nodes before it allow. Successors that are not among `nodes` are ignored.
 */
export function stronglyConnectedComponents<Node>(
  nodes: readonly Node[],
  successors: (node: Node) => Iterable<Node>,
): Node[][] {
  const positions = new Map(nodes.map((node, position) => [node, position]));
  const edges = nodes.map((node) => {
    const targets: number[] = [];
    for (const successor of successors(node)) {
      const position = positions.get(successor);
      if (position !== undefined) targets.push(position);
    }
    return targets;
  });
  return numberedComponents(edges).map((members) => members.map((position) => nodes[position]));
}

const UNSEEN = -1;
const FINISHED = 0x7fffffff;

function numberedComponents(edges: readonly (readonly number[])[]): number[][] {
  const components: number[][] = [];
  /** Where each node stands in `pending`, while it is there. */
  const depth = new Int32Array(edges.length).fill(UNSEEN);
  const lowest = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const pending: number[] = [];
  const path: number[] = [];

  const enter = (node: number): void => {
    depth[node] = pending.length;
    lowest[node] = pending.length;
    pending.push(node);
    path.push(node);
  };

  const leave = (node: number): void => {
    path.pop();
    if (lowest[node] < depth[node]) {
      const parent = path[path.length - 1];
      lowest[parent] = Math.min(lowest[parent], lowest[node]);
      return;
    }
    const members = pending.splice(depth[node]);
    for (const member of members) depth[member] = FINISHED;
    components.push(members.sort((left, right) => left - right));
  };

  for (let root = 0; root < edges.length; root++) {
    if (depth[root] === UNSEEN) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextEdge[node] === edges[node].length) {
        leave(node);
        continue;
      }
      const target = edges[node][nextEdge[node]++];
      if (depth[target] === UNSEEN) enter(target);
      else lowest[node] = Math.min(lowest[node], depth[target]);
    }
  }
  return components;
}
