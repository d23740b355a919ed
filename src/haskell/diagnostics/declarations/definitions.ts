/** Words faults in the declarations of types and classes. */
import { hang, hcat, hsep, nest, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { DefinitionFault } from '../../types/declarations/problems.ts';
import type { Type } from '../../types/type.ts';
import { spokenNumber } from '../message.ts';
import { quotedType, written } from './wording.ts';
import type { Wording, Writer } from './wording.ts';

type Fault<Kind> = Extract<DefinitionFault, { kind: Kind }>;

const NEWTYPE_RULES = {
  strict: { code: '04049', rule: 'A newtype constructor must not have a strictness annotation' },
  existential: {
    code: '07525',
    rule: 'A newtype constructor must not have existential type variables',
  },
  context: { code: '17440', rule: 'A newtype constructor must not have a context in its type' },
  gadt: { code: '89498', rule: 'A newtype must not be a GADT' },
};

function constructorSignature({ types }: Writer, id: Id, type: Type): Document {
  return hsep([types.prefixName(id, 'value'), '::', types.type(type)]);
}

function wordNewtypeShape(
  writer: Writer,
  { flaw, id, type, fieldCount }: Fault<'newtypeShape'>,
): Wording {
  const signature = flaw === 'strict' ? '' : constructorSignature(writer, id, type);
  if (flaw !== 'fields') {
    const { code, rule } = NEWTYPE_RULES[flaw];
    return { code, body: vcat([rule, signature]) };
  }
  const rule = sep([
    'A newtype constructor must have exactly one field',
    nest(2, `but ‘${textOf(id)}’ has ${spokenNumber(fieldCount)}`),
  ]);
  return {
    code: '23517',
    body: vcat([rule, signature]),
    hint: 'Declare the type with `data` instead.',
  };
}

function wordSynonymCycle({ file, types }: Writer, { members }: Fault<'synonymCycle'>): Wording {
  const lines = members.map(({ span, head, type }) =>
    hsep([
      hcat([describeSpan(file, span), ':']),
      hang(hsep(['type', types.type(head), '=']), 4, written(type)),
    ]),
  );
  return {
    code: null,
    body: sep(['Cycle in type synonym declarations:', nest(2, vcat(lines))]),
    mostPlaces: 0,
    hint: 'A synonym cannot mention itself. Declare it with `newtype` or `data`.',
  };
}

function wordFieldClash({ about, label, first, second }: Fault<'fieldClash'>): Document {
  const both = `Constructors ${textOf(first)} and ${textOf(second)}`;
  const field = `‘${textOf(label)}’`;
  if (about === 'field') return sep([both, `give different types for field ${field}`]);
  return sep([`${both} have a common field ${field},`, nest(2, 'but have different result types')]);
}

export function wordDefinitionFault(writer: Writer, fault: DefinitionFault): Wording {
  switch (fault.kind) {
    case 'synonymCycle':
      return wordSynonymCycle(writer, fault);
    case 'superclassCycle':
      return {
        code: null,
        body: vcat([
          `Superclass cycle for ‘${textOf(fault.id)}’`,
          nest(2, vcat(fault.path.map((id) => `one of whose superclasses is ‘${textOf(id)}’`))),
          'Use UndecidableSuperClasses to accept this',
        ]),
      };
    case 'newtypeConstructors':
      return {
        code: '05380',
        body: vcat([
          sep([
            'A newtype must have exactly one constructor,',
            `but ‘${fault.name}’ has ${spokenNumber(fault.count)}`,
          ]),
          `In the newtype declaration for ‘${fault.name}’`,
        ]),
        mostPlaces: 0,
        hint: 'Declare the type with `data` instead.',
      };
    case 'newtypeShape':
      return wordNewtypeShape(writer, fault);
    case 'constructorResult':
      return {
        code: null,
        body: hang(
          hsep([
            `Data constructor ‘${textOf(fault.id)}’ returns type`,
            quotedType(writer, fault.actual),
          ]),
          2,
          hsep(['instead of an instance of its parent type', quotedType(writer, fault.parent)]),
        ),
      };
    case 'needsExistentials':
      return {
        code: null,
        body: hang(
          `Data constructor ‘${textOf(fault.id)}’ has existential type variables, a context, or a specialised result type`,
          2,
          vcat([
            constructorSignature(writer, fault.id, fault.type),
            '(Enable ExistentialQuantification or GADTs to allow this)',
          ]),
        ),
      };
    case 'fieldClash':
      return { code: null, body: wordFieldClash(fault) };
    case 'classArity': {
      const [amount, classes] =
        fault.count === 0 ? ['No', 'no-parameter'] : ['Too many', 'multi-parameter'];
      return {
        code: null,
        body: vcat([
          `${amount} parameters for class ‘${textOf(fault.id)}’`,
          `(Enable MultiParamTypeClasses to allow ${classes} classes)`,
        ]),
      };
    }
  }
}
