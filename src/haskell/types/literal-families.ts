/** The families of GHC.TypeLits, which compute on literals and so have no equations. */
import type { Id } from '../syntax/name.ts';
import { expand } from './type.ts';
import type { Type } from './type.ts';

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

export function reduceLiteralFamily(id: Id, types: readonly Type[]): Type | null {
  if (types.length !== 2) return null;
  const [left, right] = types.map(expand);
  if (left.kind !== 'literal' || right.kind !== 'literal') return null;
  switch (id) {
    case 'GHC.TypeNats:CmpNat':
      return ordering(BigInt(left.value), BigInt(right.value));
    case 'GHC.TypeLits:CmpSymbol':
      return ordering(left.value, right.value);
    case 'GHC.TypeLits:AppendSymbol':
      return { kind: 'literal', sort: 'symbol', value: left.value + right.value };
    default: {
      const result = ARITHMETIC.get(id)?.(BigInt(left.value), BigInt(right.value)) ?? null;
      return result === null ? null : { kind: 'literal', sort: 'natural', value: String(result) };
    }
  }
}
