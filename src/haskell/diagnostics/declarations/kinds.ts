/** Words faults in kinds, and in the form of a type. */
import { hang, hcat, hsep, nest, quotes, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import type { KindFault, TypeFault } from '../../types/declarations/problems.ts';
import { typesEqual } from '../../types/traverse.ts';
import { CONSTRAINT_KIND, expand, follow, splitFunction, TYPE_KIND } from '../../types/type.ts';
import type { Kind } from '../../types/type.ts';
import { spokenNumber, forCount } from '../message.ts';
import { quotedType, suggestExtension, written } from './wording.ts';
import type { Wording, Writer } from './wording.ts';

type Mismatch = Extract<KindFault, { kind: 'kindMismatch' }>;

const MISMATCH_CODES = { clash: '83865', rigid: '25897', infinite: '27958' };

function sortOf(kind: Kind): string | null {
  if (typesEqual(kind, TYPE_KIND)) return 'a type';
  return typesEqual(kind, CONSTRAINT_KIND) ? 'a constraint' : null;
}

function missingArguments({ expected, actual }: Mismatch): number {
  return splitFunction(actual).parameters.length - splitFunction(expected).parameters.length;
}

/** The first parts at which two function kinds differ. */
function innerClash(actualKind: Kind, expectedKind: Kind): [Kind, Kind] {
  const actual = expand(actualKind);
  const expected = expand(expectedKind);
  if (actual.kind !== 'function' || expected.kind !== 'function') return [actual, expected];
  return typesEqual(actual.from, expected.from)
    ? innerClash(actual.to, expected.to)
    : innerClash(actual.from, expected.from);
}

function mismatchHeadline(writer: Writer, fault: Mismatch): Document {
  const missing = missingArguments(fault);
  if (missing > 0 && fault.subject && fault.failure === 'clash') {
    const count = `${spokenNumber(missing)} more ${forCount(missing, 'argument')}`;
    return hsep([`Expecting ${count} to`, quotes(written(fault.subject))]);
  }
  const [actual, expected] = innerClash(fault.actual, fault.expected);
  if (actual === follow(fault.actual) && expected === follow(fault.expected)) return '';
  return sep([
    hsep(["Couldn't match kind", quotedType(writer, actual)]),
    hsep(['with', quotedType(writer, expected)]),
  ]);
}

function expectation(writer: Writer, { subject, expected, actual }: Mismatch): Document {
  const wanted = sortOf(expected);
  const thing = subject && quotes(written(subject));
  const withKind = thing ? hsep([thing, 'has kind']) : 'found something with kind';
  if (!wanted) {
    return sep([
      hcat([hsep(['Expected kind', quotedType(writer, expected)]), ',']),
      nest(2, hsep(['but', withKind, quotedType(writer, actual)])),
    ]);
  }
  const found = sortOf(actual);
  if (found && thing) return sep([`Expected ${wanted},`, hsep(['but', thing, 'is', found])]);
  return sep([`Expected ${wanted},`, hsep(['but', withKind]), quotedType(writer, actual)]);
}

function mismatchHint(fault: Mismatch): string | undefined {
  const isClass = typesEqual(splitFunction(fault.actual).result, CONSTRAINT_KIND);
  if (isClass && typesEqual(fault.expected, TYPE_KIND)) {
    return 'A class is not a type. Use a type variable, and constrain it before `=>`, as in `Num a => a`.';
  }
  if (typesEqual(fault.expected, CONSTRAINT_KIND) && typesEqual(fault.actual, TYPE_KIND)) {
    return 'Only a class can stand here. An argument of a function is followed by `->`, not `=>`.';
  }
  return undefined;
}

export function wordKindFault(writer: Writer, fault: KindFault): Wording {
  switch (fault.kind) {
    case 'kindMismatch':
      return {
        code: MISMATCH_CODES[fault.failure],
        body: vcat([mismatchHeadline(writer, fault), expectation(writer, fault)]),
        hint: mismatchHint(fault),
      };
    case 'kindArgument':
      return {
        code: '20967',
        body: vcat([
          hsep(['Cannot apply function of kind', quotedType(writer, fault.headKind)]),
          hsep(['to visible kind argument', quotes(written(fault.argument))]),
        ]),
      };
    case 'tooManyBinders':
      return {
        code: '05989',
        body: vcat([
          hang('Not a function kind:', 4, writer.types.type(fault.remaining)),
          hang('but extra binders found:', 4, hsep(fault.binders)),
        ]),
      };
    case 'returnKind':
      return {
        code: '55233',
        body: hsep([
          fault.isNewtype ? 'Newtype' : 'Data type',
          'has non-* return kind',
          quotedType(writer, fault.actual),
        ]),
      };

    case 'unpromotable': {
      const reason =
        fault.reason === 'extension'
          ? '(perhaps you intended to use DataKinds)'
          : '(it is defined and used in the same recursive group)';
      return {
        code: '88634',
        body: hang(`Data constructor ‘${fault.name}’ cannot be used here`, 2, reason),
      };
    }
  }
}

export function wordTypeFault(writer: Writer, fault: TypeFault): Wording {
  switch (fault.kind) {
    case 'unsaturated': {
      const name = `The type ${fault.sort} ‘${writer.types.name(fault.id)}’`;
      const needed = `${fault.arity} ${forCount(fault.arity, 'argument')}`;
      return {
        code: null,
        body: `${name} should have ${needed}, but has been given ${fault.given || 'none'}`,
      };
    }
    case 'polymorphic': {
      const type = expand(fault.type);
      const sort =
        type.kind === 'forall' && type.binders.length === 0 ? 'qualified' : 'polymorphic';
      return {
        code: '91510',
        body: vcat([
          hang(`Illegal ${sort} type:`, 2, writer.types.type(fault.type)),
          fault.needs === 'QuantifiedConstraints' ? 'A constraint must be a monotype' : '',
        ]),
        fix: suggestExtension(fault.needs),
      };
    }
    case 'wildcardNotAllowed':
      return { code: '65507', body: 'Wildcard ‘_’ not allowed', mostPlaces: 1 };
    case 'wildcard':
      return {
        code: '88464',
        body: vcat([
          hang(
            'Found type wildcard ‘_’',
            2,
            hsep(['standing for', quotedType(writer, fault.type)]),
          ),
          'To use the inferred type, enable PartialTypeSignatures',
        ]),
      };
  }
}
