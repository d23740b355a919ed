/** The families of GHC.TypeLits, which compute on literals and so have no equations. */
import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import { expand } from './type.ts';
import type { Type } from './type.ts';

const LITERAL_MODULES = ['GHC.TypeNats', 'GHC.TypeLits', 'Data.Type.Ord'];

/** Each gives null where the family is stuck. */
const ARITHMETIC = new Map<Id, (left: bigint, right: bigint) => bigint | null>([
  ['GHC.TypeNats:+', (left, right) => left + right],
  ['GHC.TypeNats:*', (left, right) => left * right],
  ['GHC.TypeNats:^', (left, right) => left ** right],
  ['GHC.TypeNats:-', (left, right) => (left < right ? null : left - right)],
  ['GHC.TypeNats:Div', (left, right) => (right === 0n ? null : left / right)],
  ['GHC.TypeNats:Mod', (left, right) => (right === 0n ? null : left % right)],
]);

function ordering<Value>(left: Value, right: Value): Type {
  const name = left < right ? 'LT' : left > right ? 'GT' : 'EQ';
  return { kind: 'constructor', id: `GHC.Types:${name}`, promoted: true };
}

function logarithm(type: Type): Type | null {
  if (type.kind !== 'literal' || type.value === '0') return null;
  return { ...type, value: String(BigInt(type.value).toString(2).length - 1) };
}

export function reduceLiteralFamily(id: Id, types: readonly Type[]): Type | null {
  if (id === 'GHC.TypeNats:Log2') return logarithm(expand(types[0]));
  if (types.length !== 2 || !LITERAL_MODULES.includes(moduleOf(id))) return null;
  const [left, right] = types.map(expand);
  if (left.kind !== 'literal' || right.kind !== 'literal') return null;
  switch (id) {
    case 'Data.Type.Ord:Compare':
    case 'GHC.TypeNats:CmpNat':
    case 'GHC.TypeLits:CmpSymbol':
      return left.sort === 'natural'
        ? ordering(BigInt(left.value), BigInt(right.value))
        : ordering(left.value, right.value);
    case 'GHC.TypeLits:AppendSymbol':
      return { kind: 'literal', sort: 'symbol', value: left.value + right.value };
    default: {
      const result = ARITHMETIC.get(id)?.(BigInt(left.value), BigInt(right.value)) ?? null;
      return result === null ? null : { kind: 'literal', sort: 'natural', value: String(result) };
    }
  }
}
