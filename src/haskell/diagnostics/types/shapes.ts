/** Faults of shape, which need no solver to find: arities, record fields, pattern synonyms. */
import { hang, hsep, nest, quotes, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { prefixName, writtenName } from '../../syntax/printer/index.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { Fault } from '../../types/problems.ts';
import { forCount, spokenCount } from '../message.ts';
import { withFields } from './warnings.ts';
import { quotedType, syntax, typed } from './wording.ts';
import type { FaultOf, Report, Wording } from './wording.ts';

type ShapeFault = Exclude<
  Fault,
  {
    kind:
      | 'mismatch'
      | 'unsolved'
      | 'overlap'
      | 'reductionTooDeep'
      | 'custom'
      | 'unbound'
      | 'typeAsTerm';
  }
>;

function say(code: string | null, ...lines: Document[]): Report {
  return { code, sections: [vcat(lines)] };
}

export function shapeFault(fault: ShapeFault, wording: Wording): Report {
  switch (fault.kind) {
    case 'constructorArity':
      return constructorArity(fault);
    case 'clauseArity':
      return clauseArity(fault, wording);
    case 'noSuchField':
      return say(
        null,
        `Constructor ‘${writtenName(fault.constructor)}’ does not have field ‘${fault.label.text}’`,
      );
    case 'missingStrictFields': {
      const heading = `Constructor ‘${writtenName(fault.constructor)}’ does not have the required strict field(s)`;
      return say('95909', withFields(heading, fault.fields, wording));
    }
    case 'ambiguousUpdate':
      return say('99339', 'Record update is ambiguous, and requires a type signature');
    case 'notAField':
      return say('47535', `‘${writtenName(fault.label)}’ is not a record selector`);
    case 'noConstructorWithFields': {
      const labels = fault.labels.map(({ text }) => `‘${text}’`).join(', ');
      return say('14392', hang('No constructor has all these fields:', 2, labels));
    }
    case 'existentialField':
      return existentialField(fault);
    case 'existentialInLazyPattern':
      return say(
        '87005',
        'An existential or GADT data constructor cannot be used',
        nest(2, 'inside a lazy (~) pattern'),
      );
    case 'typeVariableInPatternBinding': {
      const names = fault.names.map(({ text }) => `‘${text}’`).join(', ');
      const heading = `You cannot bind scoped type ${forCount(fault.names.length, 'variable')} ${names}`;
      return say('46131', hang(heading, 2, 'in a pattern binding signature'));
    }
    case 'badTypeApplication':
      return say(
        '95781',
        hsep(['Cannot apply expression of type', quotedType(wording, fault.type)]),
        hsep(['to a visible type argument', quotes(syntax.type(fault.argument))]),
      );
    case 'tooManyTypeArguments':
      return say(
        '01629',
        `Too many type arguments in constructor pattern for ‘${writtenName(fault.constructor)}’`,
        `Expected no more than ${fault.expected}; got ${fault.given}`,
      );
    case 'unidirectionalSynonym':
      return say(
        '16444',
        `non-bidirectional pattern synonym ‘${writtenName(fault.name)}’ used in an expression`,
      );
    case 'notInvertible':
      return notInvertible(fault);
    case 'synonymArity': {
      const { name, given, declared } = fault;
      const has = `Pattern synonym ‘${name.text}’ has ${spokenCount(given, 'argument')},`;
      return say(null, hang(has, 2, `but its type signature has ${given - declared} fewer arrows`));
    }
    case 'recursiveSynonym': {
      const binding = `${fault.name.text} (defined at ${describeSpan(wording.file, wording.site.span)})`;
      const heading = 'Recursive pattern synonym definition with following bindings:';
      return { ...say('72489', hang(heading, 2, binding)), bare: true };
    }
    case 'overloadedPatternBinding': {
      const signature = typed(prefixName(fault.name), wording.printer.type(fault.type));
      const heading = 'Overloaded signature conflicts with monomorphism restriction';
      return { ...say('16675', hang(heading, 2, signature)), bare: true };
    }
    case 'badDefaultType': {
      const heading = hsep([
        'The default type',
        quotedType(wording, fault.type),
        'is not an instance of ‘Num’',
      ]);
      return {
        code: '88933',
        sections: [heading, 'When checking the types in a default declaration'],
      };
    }
    case 'duplicateDefault':
      return say(
        '99565',
        'Multiple default declarations',
        nest(2, `here was another default declaration ${describeSpan(wording.file, fault.first)}`),
      );
  }
}

function constructorArity({
  name,
  isSynonym,
  expected,
  given,
}: FaultOf<'constructorArity'>): Report {
  const subject = `The ${isSynonym ? 'pattern synonym' : 'constructor'} ‘${writtenName(name)}’`;
  const wanted = expected === 0 ? 'no arguments' : `${expected} ${forCount(expected, 'argument')}`;
  const bracketed = `A constructor and its arguments make one pattern only in parentheses: (${name.text} …).`;
  return {
    ...say(
      null,
      `${subject} should have ${wanted}, but has been given ${given === 0 ? 'none' : given}`,
    ),
    hint: given === 0 ? bracketed : null,
  };
}

function clauseArity({ owner, spans }: FaultOf<'clauseArity'>, { file }: Wording): Report {
  const subject =
    owner.kind === 'function'
      ? `equations for ‘${owner.name.text}’ have different numbers of arguments`
      : '\\cases alternatives have different numbers of arguments';
  const places = spans.slice(0, 2).map((span) => nest(2, describeSpan(file, span)));
  const hint =
    'Each needs the same number of patterns. A constructor with arguments is one only in parentheses.';
  return { ...say('91938', subject, ...places), hint };
}

function existentialField({ label, use }: FaultOf<'existentialField'>): Report {
  const fault =
    use === 'selector'
      ? `Cannot use record selector ‘${label.text}’ as a function due to escaped type variables`
      : `Record update for insufficiently polymorphic field: ${label.text}`;
  return {
    ...say(use === 'selector' ? '55876' : '46956', fault),
    fixes: ['Use pattern-matching syntax instead'],
  };
}

function notInvertible({ name, pattern }: FaultOf<'notInvertible'>): Report {
  const lines = [
    hsep(['Pattern', quotes(syntax.pattern(pattern)), 'is not invertible']),
    'Suggestion: instead use an explicitly bidirectional pattern synonym',
  ];
  const heading = `Invalid right-hand side of bidirectional pattern synonym ‘${name.text}’:`;
  return { ...say(null, heading, nest(2, vcat(lines))), bare: true };
}
