/** Words a `TypeError`, whose message is a type. */
import { hcat, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import { expand, headId, splitApplication } from '../../types/type.ts';
import type { Type } from '../../types/type.ts';
import type { FaultOf, Report, Wording } from './wording.ts';

function describe(message: Type, wording: Wording): Document {
  const parts = splitApplication(message).arguments;
  switch (textOf(headId(message) ?? '')) {
    case 'Text': {
      const text = expand(parts[0]);
      return text.kind === 'literal' ? text.value : wording.printer.type(text);
    }
    case 'ShowType':
      return wording.printer.type(parts[0]);
    case ':<>:':
      return hcat(parts.map((part) => describe(part, wording)));
    case ':$$:':
      return vcat(parts.map((part) => describe(part, wording)));
    default:
      return wording.printer.type(message);
  }
}

export function customError({ message }: FaultOf<'custom'>, wording: Wording): Report {
  return { code: '64725', sections: [describe(message, wording)] };
}
