/** Words the reasons why an instance cannot be derived. */
import { hang, hcat, hsep, nest, parens, quotes, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import { describeSpan } from '../../syntax/span.ts';
import { namedApplication } from '../../types/declarations/heads.ts';
import type {
  ConstructorFlaw,
  DerivingFault,
  Need,
  Obstacle,
} from '../../types/deriving/problems.ts';
import {
  applyType,
  constructorType,
  expand,
  headId,
  splitApplication,
  variableType,
} from '../../types/type.ts';

import { spokenOrdinal } from '../message.ts';
import { quotedType, suggestExtension, written } from './wording.ts';
import type { Wording, Writer } from './wording.ts';

type Fault<Kind> = Extract<DerivingFault, { kind: Kind }>;

const CONSTRUCTOR_FLAWS: Record<ConstructorFlaw, string> = {
  existential: 'has existential type variables in its type',
  context: 'has constraints in its type',
  gadt: 'is a GADT',
  higherRank: 'has a higher-rank type',
  functionArgument: 'must not use the type variable in a function argument',
  function: 'must not contain function types',
  notLastArgument: 'must use the type variable only as the last argument of a data type',
  constrainedVariable: 'must be truly polymorphic in the last argument of the data type',
};

const MENDED_BY_STANDALONE: ReadonlySet<ConstructorFlaw> = new Set([
  'existential',
  'context',
  'gadt',
  'higherRank',
]);

const NEWTYPE_DERIVING_FIX = vcat([
  suggestExtension('GeneralizedNewtypeDeriving'),
  "for GHC's newtype-deriving extension",
]);

function notEnumeration(name: string): Document {
  return vcat([
    `‘${name}’ must be an enumeration type`,
    '(an enumeration consists of one or more nullary, non-GADT constructors)',
  ]);
}

/** The code, the reason and any fix. `body` is the reason alone. */
function explainObstacle({ types }: Writer, className: string, obstacle: Obstacle): Wording {
  switch (obstacle.kind) {
    case 'notStock': {
      const body = `‘${className}’ is not a stock derivable class (Eq, Show, etc.)`;
      if (obstacle.suggest === 'GeneralizedNewtypeDeriving')
        return { code: '82023', body, fix: NEWTYPE_DERIVING_FIX };
      return {
        code: '00158',
        body,
        ...(obstacle.suggest && { fix: suggestExtension(obstacle.suggest) }),
      };
    }
    case 'notEnumeration':
      return { code: '30750', body: notEnumeration(types.name(obstacle.id)) };
    case 'notEnumerationOrProduct': {
      const name = types.name(obstacle.id);
      return {
        code: '58291',
        body: vcat([notEnumeration(name), '  or', `‘${name}’ must have precisely one constructor`]),
      };
    }
    case 'hiddenConstructors': {
      const hidden = `The data constructors of ‘${types.name(obstacle.id)}’ are not all in scope`;
      return { code: '54540', body: hang(hidden, 2, 'so you cannot derive an instance for it') };
    }
    case 'noConstructors':
      return {
        code: '64560',
        body: `‘${types.name(obstacle.id)}’ must have at least one data constructor`,
        fix: vcat(['Use EmptyDataDeriving', 'to enable deriving for empty data types']),
      };
    case 'constructor':
      return {
        code: '16437',
        body: `Constructor ‘${textOf(obstacle.id)}’ ${CONSTRUCTOR_FLAWS[obstacle.flaw]}`,
        ...(MENDED_BY_STANDALONE.has(obstacle.flaw) && {
          fix: 'Use a standalone deriving declaration instead',
        }),
      };
    case 'needsExtension':
      return {
        code: '86639',
        body: `You need ${obstacle.extension} to derive an instance for this class`,
      };
    case 'needsAnyClass':
      return { code: '38178', body: '', fix: suggestExtension('DeriveAnyClass') };
    case 'needsNewtypeDeriving':
      return { code: '26557', body: '', fix: NEWTYPE_DERIVING_FIX };
    case 'notNewtype':
      return { code: '10333', body: 'GeneralizedNewtypeDeriving cannot be used on non-newtypes' };
    case 'cannotReduce':
      return { code: '26557', body: 'cannot eta-reduce the representation type enough' };
    case 'notData':
      return {
        code: '28323',
        body: 'The last argument of the instance must be a data or newtype application',
      };
    case 'notVanilla':
      return { code: '30367', body: `${textOf(obstacle.id)} must be a vanilla data constructor` };
    case 'polymorphicField':
      return {
        code: '30367',
        body: `${textOf(obstacle.id)} must not have exotic unlifted or polymorphic arguments`,
      };
    case 'misplacedParameter':
      return {
        code: '30367',
        body: hsep([
          `Constructor ‘${textOf(obstacle.id)}’`,
          vcat([
            'applies a type to an argument involving the last parameter',
            'but the applied type is not of kind * -> *',
          ]),
        ]),
      };
  }
}

function wordCannotDerive(
  writer: Writer,
  { head, strategy, obstacle }: Fault<'cannotDerive'>,
): Wording {
  const reason = explainObstacle(writer, writer.types.name(headId(head) ?? ''), obstacle);
  const cunning = obstacle.kind === 'cannotReduce' && strategy === null;
  const title = sep([
    hang(
      "Can't make a derived instance of",
      2,
      hsep([quotedType(writer, head), strategy ? `with the ${strategy} strategy` : '']),
    ),
    nest(2, cunning ? '(even with cunning GeneralizedNewtypeDeriving)' : ''),
  ]);
  return { ...reason, body: sep([hcat([title, ':']), nest(2, reason.body)]) };
}

function describeNeed(writer: Writer, need: Need): Document {
  if (need.kind === 'clause')
    return "arising from the 'deriving' clause of a data type declaration";
  const field = `arising from the ${spokenOrdinal(need.position)} field of ‘${textOf(need.constructor)}’`;
  return hang(field, 2, parens(hsep(['type', quotedType(writer, need.type)])));
}

function describeGivens(
  { types, file }: Writer,
  { instance, span }: Fault<'missingInstance'>,
): Document {
  if (instance.context.length === 0) return '';
  const head = namedApplication(instance.classId, instance.arguments);
  const binder = hsep(['bound by the deriving clause for', quotes(types.type(head))]);
  return vcat([
    hsep(['from the context:', types.context(instance.context)]),
    nest(2, sep([binder, `at ${describeSpan(file, span)}`])),
  ]);
}

function wordMissingInstance(writer: Writer, fault: Fault<'missingInstance'>): Wording {
  const { constraint, need } = fault;
  const isOfFunction = splitApplication(constraint).arguments.some(
    (type) => expand(type).kind === 'function',
  );
  const givens = describeGivens(writer, fault);
  const missing = hsep([
    givens ? 'Could not deduce' : 'No instance for',
    quotedType(writer, constraint),
  ]);
  return {
    code: '39999',
    hint: isOfFunction
      ? 'A function can be neither shown nor compared, and so a type that holds one cannot.'
      : undefined,
    body: vcat([
      sep([missing, nest(2, describeNeed(writer, need))]),
      givens,
      nest(2, isOfFunction ? "(maybe you haven't applied a function to enough arguments?)" : ''),
      'Possible fix:',
      "  use a standalone 'deriving instance' declaration,",
      '    so you can specify the instance context yourself',
    ]),
  };
}

function wordViaRepresentation(
  writer: Writer,
  { actual, via, method }: Fault<'viaRepresentation'>,
): Wording {
  const mismatch = sep([
    hsep(["Couldn't match representation of type", quotedType(writer, actual)]),
    nest(25, hsep(['with that of', quotedType(writer, via)])),
  ]);
  const types = sep([
    hsep(['from type', quotedType(writer, method.from)]),
    nest(2, hsep(['to type', quotedType(writer, method.to)])),
  ]);
  const origin = hang(`arising from the coercion of the method ‘${textOf(method.id)}’`, 2, types);
  return { code: '18872', body: vcat([mismatch, nest(2, origin)]) };
}

export function wordDerivingFault(writer: Writer, fault: DerivingFault): Wording {
  switch (fault.kind) {
    case 'illegalDerivingItem':
      return { code: '11913', body: hsep(['Illegal deriving item', quotes(written(fault.item))]) };
    case 'notUnary':
      return {
        code: '73993',
        body: hsep([
          quotes(written(fault.item)),
          'is not a unary constraint, as expected by a deriving clause',
        ]),
      };
    case 'illKindedDeriving': {
      const form = applyType(
        fault.applied,
        applyType(constructorType(fault.typeId), variableType('...')),
      );
      const className = writer.types.name(headId(fault.applied) ?? '');
      return {
        code: '62016',
        body: hang(
          hsep(['Cannot derive well-kinded instance of form', quotedType(writer, form)]),
          2,
          hsep([
            `Class ‘${className}’ expects an argument of kind`,
            quotedType(writer, fault.expected),
          ]),
        ),
      };
    }
    case 'cannotDerive':
      return wordCannotDerive(writer, fault);
    case 'missingInstance':
      return wordMissingInstance(writer, fault);
    case 'viaRepresentation':
      return wordViaRepresentation(writer, fault);
  }
}
