/** What a "Couldn't match" says of why the two types cannot be made equal. */
import { homeOf } from '../../names/home-module.ts';
import { hang, hsep, nest, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { describeSpan } from '../../syntax/span.ts';
import { metasOf } from '../../types/traverse.ts';
import { expand, splitApplication } from '../../types/type.ts';
import type { Skolem, Type } from '../../types/type.ts';
import { forCount } from '../message.ts';
import type { Message } from '../message.ts';
import type { Sides } from './mismatch.ts';
import { binderAndPlace, describeRigid } from './origins.ts';
import { quotedType } from './wording.ts';
import type { FaultOf, Wording } from './wording.ts';

type Mismatch = FaultOf<'mismatch'>;

/** The code is null where the reason has none of its own. */
export function explainMismatch(fault: Mismatch, sides: Sides, wording: Wording): Message {
  const [left, right] = sides;
  const { reason } = fault;
  switch (reason.kind) {
    case 'clash':
      return { code: null, document: sameNameNote(sides, wording) };
    case 'untouchable':
      return { code: null, document: '' };
    case 'rigid':
      return { code: '25897', document: rigidVariables(fault, sides, wording) };
    case 'occurs':
      return { code: '27958', document: '' };
    case 'polytype':
      return {
        code: '91028',
        document: vcat([
          hsep(['Cannot instantiate unification variable', quotedType(wording, left)]),
          hang('with a type involving polytypes:', 2, wording.printer.type(right)),
        ]),
      };
    case 'escape':
      return { code: '46956', document: escaping(fault, reason.skolems, wording) };
    case 'family':
      return {
        code: left.kind === 'skolem' ? '25897' : null,
        document: vcat([nonInjective(sides, wording), rigidVariables(fault, sides, wording)]),
      };
    case 'representation':
      return {
        code: sides.some(({ kind }) => kind === 'skolem' || kind === 'meta') ? '10283' : null,
        document: vcat([
          rigidVariables(fault, sides, wording),
          nest(
            2,
            reason.hidden === null
              ? unknownRoles(sides, wording)
              : hiddenNewtype(reason.hidden, wording),
          ),
        ]),
      };
  }
}

function rigidVariables({ assumptions }: Mismatch, sides: Sides, wording: Wording): Document {
  const skolems = sides.map(expand).filter((side) => side.kind === 'skolem');
  return vcat(skolems.map((skolem) => describeRigid([skolem], assumptions, wording)));
}

function escaping({ assumptions }: Mismatch, skolems: Skolem[], wording: Wording): Document {
  const names = skolems.map((skolem) => `‘${wording.printer.names.of(skolem)}’`).join(', ');
  const count = skolems.length;
  const scope = forCount(count, 'its', 'their');
  const these = forCount(
    count,
    'This (rigid, skolem) type variable is',
    'These (rigid, skolem) type variables are',
  );
  const binder = binderAndPlace(skolems[0].origin, assumptions, wording);
  return vcat([
    nest(2, `because type ${forCount(count, 'variable')} ${names} would escape ${scope} scope`),
    sep([`${these} bound by`, ...binder.map((line) => nest(2, line))]),
  ]);
}

function nonInjective([left, right]: Sides, wording: Wording): Document {
  const sameFamily = left.kind === 'family' && right.kind === 'family' && left.id === right.id;
  const note = sameFamily
    ? `NB: ‘${wording.printer.name(left.id)}’ is a non-injective type family`
    : '';
  return nest(2, vcat([note, ambiguousVariables([left, right], wording)]));
}

/** "The type variable ‘a0’ is ambiguous", or nothing if the types have no unknown part. */
export function ambiguousVariables(types: readonly Type[], wording: Wording): Document {
  const metas = [...metasOf(types)];
  if (metas.length === 0) return '';
  const names = metas.map((meta) => `‘${wording.printer.names.of(meta)}’`).join(', ');
  const count = metas.length;
  return `The type ${forCount(count, 'variable')} ${names} ${forCount(count, 'is', 'are')} ambiguous`;
}

function unknownRoles([left]: Sides, wording: Wording): Document {
  const { head, arguments: types } = splitApplication(left);
  if (head.kind === 'constructor' || types.length === 0) return '';
  return vcat([
    hsep(['NB: We cannot know what roles the parameters to', quotedType(wording, head), 'have;']),
    nest(2, 'we must assume that the role is nominal'),
  ]);
}

function hiddenNewtype(constructor: Id, wording: Wording): Document {
  const result = wording.environment.dataConstructor(constructor)?.result;
  const type = result ? quotedType(wording, splitApplication(result).head) : '';
  const name = wording.printer.name(constructor, 'value');
  return hang(`The data constructor ‘${name}’`, 2, hsep(['of newtype', type, 'is not in scope']));
}

/** Two types of one name, from different modules, are easily taken for the same. */
function sameNameNote(sides: Sides, wording: Wording): Document {
  const ids = sides.flatMap((side) => {
    const { head } = splitApplication(side);
    return head.kind === 'constructor' ? [head.id] : [];
  });
  if (ids.length < 2 || ids[0] === ids[1] || textOf(ids[0]) !== textOf(ids[1])) return '';
  const lines = ids.reverse().map((id) => {
    const span = wording.environment.type(id)?.span;
    const place = span ? `at ${describeSpan(wording.file, span)}` : `in ‘${homeOf(id)}’`;
    return hang(`‘${wording.printer.name(id)}’`, 2, `is defined ${place}`);
  });
  return hsep(['NB:', vcat(lines)]);
}
