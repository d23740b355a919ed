/** The families of GHC.TypeLits, which compute on literals and so have no equations. */
import { KNOWN_VALUES, tupleId } from '../names/known.ts';
import { quoteCharacter } from '../syntax/lexer/characters.ts';
import type { Id } from '../syntax/name.ts';
import { applyTypes, expand } from './type.ts';
import type { Type } from './type.ts';

export type LiteralType = Extract<Type, { kind: 'literal' }>;

/** Gives null where the family is stuck. */
type Family = (...literals: LiteralType[]) => Type | null;

const LAST_CODE_POINT = 0x10ffff;

export function spellLiteral({ sort, value }: LiteralType): string {
  if (sort === 'natural') return value;
  return sort === 'symbol' ? JSON.stringify(value) : quoteCharacter(value);
}

function literal(sort: LiteralType['sort'], value: string | number | bigint): Type {
  return { kind: 'literal', sort, value: String(value) };
}

function promoted(id: Id, ...types: Type[]): Type {
  return applyTypes({ kind: 'constructor', id, promoted: true }, types);
}

function arithmetic(operation: (left: bigint, right: bigint) => bigint | null): Family {
  return (left, right) => {
    const result = operation(BigInt(left.value), BigInt(right.value));
    return result === null ? null : literal('natural', result);
  };
}

function ordering<Value>(left: Value, right: Value): Type {
  return promoted(`GHC.Types:${left < right ? 'LT' : left > right ? 'GT' : 'EQ'}`);
}

const compare: Family = (left, right) =>
  left.sort === 'natural'
    ? ordering(BigInt(left.value), BigInt(right.value))
    : ordering(left.value, right.value);

const append: Family = (left, right) => literal('symbol', left.value + right.value);

const logarithm: Family = ({ value }) =>
  value === '0' ? null : literal('natural', BigInt(value).toString(2).length - 1);

const toCharacter: Family = ({ value }) =>
  Number(value) > LAST_CODE_POINT
    ? null
    : literal('character', String.fromCodePoint(Number(value)));

const uncons: Family = ({ value }) => {
  const code = value.codePointAt(0);
  if (code === undefined) return promoted(KNOWN_VALUES.nothing);
  const first = String.fromCodePoint(code);
  const rest = literal('symbol', value.slice(first.length));
  return promoted(KNOWN_VALUES.just, promoted(tupleId(2), literal('character', first), rest));
};

const FAMILIES = new Map<Id, Family>([
  ['GHC.TypeNats:+', arithmetic((left, right) => left + right)],
  ['GHC.TypeNats:*', arithmetic((left, right) => left * right)],
  ['GHC.TypeNats:^', arithmetic((left, right) => left ** right)],
  ['GHC.TypeNats:-', arithmetic((left, right) => (left < right ? null : left - right))],
  ['GHC.TypeNats:Div', arithmetic((left, right) => (right === 0n ? null : left / right))],
  ['GHC.TypeNats:Mod', arithmetic((left, right) => (right === 0n ? null : left % right))],
  ['GHC.TypeNats:Log2', logarithm],
  ['GHC.TypeNats:CmpNat', compare],
  ['GHC.TypeLits:CmpSymbol', compare],
  ['GHC.TypeLits:CmpChar', compare],
  ['Data.Type.Ord:Compare', compare],
  ['GHC.TypeLits:AppendSymbol', append],
  ['GHC.TypeLits:ConsSymbol', append],
  ['GHC.TypeLits:UnconsSymbol', uncons],
  ['GHC.TypeLits:CharToNat', ({ value }) => literal('natural', value.codePointAt(0) ?? 0)],
  ['GHC.TypeLits:NatToChar', toCharacter],
]);

export function reduceLiteralFamily(id: Id, types: readonly Type[]): Type | null {
  const family = FAMILIES.get(id);
  if (!family) return null;
  const literals = types.map(expand).filter((type) => type.kind === 'literal');
  return literals.length === types.length ? family(...literals) : null;
}
