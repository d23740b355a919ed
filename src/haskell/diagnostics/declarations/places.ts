/** The lines that say where in a declaration a fault lies. */
import { hang, hcat, hsep, parens, quotes, withCommas } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isSymbolic } from '../../syntax/lexer/characters.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { Place } from '../../types/declarations/problems.ts';
import type { SignatureSite } from '../../types/declared.ts';
import { spokenOrdinal } from '../message.ts';
import { written } from './wording.ts';
import type { Writer } from './wording.ts';

function prefixed(name: string): string {
  return isSymbolic(name) ? `(${name})` : name;
}

function describeSignature(site: SignatureSite, type: TypeSyntax): Document {
  switch (site.kind) {
    case 'binding':
      return hang(
        'In the type signature:',
        2,
        hsep([withCommas(site.names.map(prefixed)), '::', written(type)]),
      );
    case 'patternSynonym':
      return hsep(['In the signature for pattern synonym', withCommas(site.names.map(quotes))]);
    case 'expression':
      return hang('In an expression type signature:', 2, written(type));
    case 'pattern':
      return hang('In a pattern type signature:', 2, written(type));
    case 'typeArgument':
      return hsep(['In the type', quotes(written(type))]);
    case 'default':
      return 'When checking the types in a default declaration';
  }
}

export function describePlace({ types }: Writer, place: Place): Document {
  switch (place.kind) {
    case 'argument':
      return hang(
        hsep([
          'In the',
          spokenOrdinal(place.position),
          'argument of',
          hcat([quotes(written(place.head)), ',']),
          'namely',
        ]),
        2,
        quotes(written(place.argument)),
      );
    case 'type':
    case 'kind':
      return hsep([`In the ${place.kind}`, quotes(written(place.type))]);
    case 'signature':
      return describeSignature(place.site, place.type);
    case 'kindSignature':
      return hang(`In a standalone kind signature for ‘${place.name}’:`, 2, written(place.type));
    case 'constructor':
      return `In the definition of data constructor ‘${place.name}’`;
    case 'expansion':
      return `In the expansion of type synonym ‘${types.name(place.synonym)}’`;
    case 'declaration':
      return `In the ${place.sort} declaration for ‘${place.name}’`;
    case 'instance':
      return hang('In the instance declaration for', 2, quotes(written(place.head)));
    case 'standaloneDeriving':
      return hang('In the stand-alone deriving instance for', 2, quotes(written(place.head)));
    case 'derivedInstance':
      return hsep(['When deriving the instance for', parens(types.type(place.head))]);
  }
}
