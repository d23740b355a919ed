/** Derived Generic and Generic1: conversions to and from the representation. */
import type { Expression, FunctionBinding, Pattern } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import { balanced, genericsId, leavesOf } from '../generic-representation.ts';
import type { Arity, Leaf } from '../generic-representation.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';

/** Builds a constructor of GHC.Generics, as an expression or as a pattern. */
type Make<Node> = (name: string, ...fields: Node[]) => Node;

const WRAPPERS = { constant: 'K1', parameter: 'Par1', container: 'Rec1' } as const;

function wrapLeaf(build: Builder, leaf: Leaf, value: Expression): Expression {
  if (leaf.kind === 'illegal') throw new Error('A field that Generic1 refuses has no code.');
  if (leaf.kind !== 'composition') return build.construct(genericsId(WRAPPERS[leaf.kind]), value);
  const wrapInner = build.abstract('g', (inner) => wrapLeaf(build, leaf.inner, inner));
  return build.construct(genericsId('Comp1'), build.call(LIBRARY.fmap, wrapInner, value));
}

function unwrapLeaf(build: Builder, leaf: Leaf, value: Expression): Expression {
  if (leaf.kind === 'illegal') throw new Error('A field that Generic1 refuses has no code.');
  if (leaf.kind !== 'composition') return build.call(genericsId(`un${WRAPPERS[leaf.kind]}`), value);
  const unwrapInner = build.abstract('g', (inner) => unwrapLeaf(build, leaf.inner, inner));
  return build.call(LIBRARY.fmap, unwrapInner, build.call(genericsId('unComp1'), value));
}

/** Puts one of several alternatives in its place in their balanced sum. */
function inject<Node>(make: Make<Node>, index: number, count: number, node: Node): Node {
  if (count === 1) return node;
  const middle = Math.floor(count / 2);
  return index < middle
    ? make('L1', inject(make, index, middle, node))
    : make('R1', inject(make, index - middle, count - middle, node));
}

function alternative<Node>(make: Make<Node>, index: number, count: number, fields: Node[]): Node {
  const factors = fields.map((field) => make('M1', field));
  const product =
    factors.length === 0
      ? make('U1')
      : balanced(factors, (left, right) => make(':*:', left, right));
  return inject(make, index, count, make('M1', product));
}

function toRepresentation(
  build: Builder,
  type: DataType,
  arity: Arity,
  value: Expression,
): Expression {
  const make: Make<Expression> = (name, ...fields) => build.construct(genericsId(name), ...fields);
  const clauses = type.constructors.map((constructor, index, { length }) => {
    const { pattern, fields } = build.unpack(constructor, 'g');
    const wrapped = leavesOf(type, constructor, arity).map((leaf, position) =>
      wrapLeaf(build, leaf, fields[position]),
    );
    return build.clause([pattern], alternative(make, index, length, wrapped));
  });
  return make('M1', build.caseOf(value, clauses));
}

function fromRepresentation(
  build: Builder,
  type: DataType,
  arity: Arity,
  value: Expression,
): Expression {
  const make: Make<Pattern> = (name, ...fields) =>
    build.constructorPattern(genericsId(name), fields);
  const clauses = type.constructors.map((constructor, index, { length }) => {
    const leaves = leavesOf(type, constructor, arity);
    const locals = leaves.map((_, position) => build.local(`g${position + 1}`));
    const patterns = locals.map((local) => local.pattern);
    const fields = leaves.map((leaf, position) => unwrapLeaf(build, leaf, locals[position].value));
    const rebuilt = build.construct(constructor.id, ...fields);
    return build.clause([alternative(make, index, length, patterns)], rebuilt);
  });
  return build.caseOf(build.call(genericsId('unM1'), value), clauses);
}

export function deriveGeneric(build: Builder, type: DataType, arity: Arity): FunctionBinding[] {
  const [from, to] = arity === 0 ? ['from', 'to'] : ['from1', 'to1'];
  return [
    build.simpleMethod(genericsId(from), ['x'], (x) => toRepresentation(build, type, arity, x)),
    build.simpleMethod(genericsId(to), ['x'], (x) => fromRepresentation(build, type, arity, x)),
  ];
}
