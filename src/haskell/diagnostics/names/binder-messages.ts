/** Names that are bound twice, and signatures whose names are not bound at all. */
import type { Entity } from '../../names/module-interface.ts';
import type { PatternOwner, SignatureSort, StatementBlock } from '../../names/problems.ts';
import { hsep, nest, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { Span } from '../../syntax/span.ts';
import { bulleted, withFixes } from '../message.ts';
import type { Message } from '../message.ts';
import { describeStart } from './provenance.ts';
import type { ProblemOf } from './scope-messages.ts';
import { perhapsUse } from './similar-names.ts';
import { closestSpellings } from './spelling.ts';

const SIGNATURE_NOUNS: Record<SignatureSort, string> = {
  value: 'type signature',
  patternSynonym: 'pattern synonym signature',
  method: 'class method signature',
  default: 'default type signature',
  kind: 'standalone kind signature',
  fixity: 'fixity signature',
  inline: 'INLINE pragma',
  noInline: 'NOINLINE pragma',
};

const ONE_DECLARATION: Partial<Record<Entity['sort'], string>> = {
  variable: 'A name is defined once, and the equations of a function must follow one another.',
  field: 'A field is also a top-level function, so two types cannot have fields of one name.',
  constructor: 'A constructor belongs to one type, so each needs a name of its own.',
};

export const BLOCK_NOUNS: Record<StatementBlock, string> = {
  do: "a 'do' block",
  mdo: "an 'mdo' block",
  comprehension: 'a list comprehension',
  guard: 'a pattern guard',
  interactive: 'an interactive GHCi command',
};

function places(file: string, spans: readonly Span[]): Document {
  return vcat(spans.map((span) => describeSpan(file, span)));
}

export function multipleDeclarations(
  { text, sort, spans }: ProblemOf<'multipleDeclarations'>,
  file: string,
): Message {
  const starts = vcat(spans.map((span) => describeStart(file, span)));
  return {
    code: null,
    document: vcat([`Multiple declarations of ‘${text}’`, hsep(['Declared at:', starts])]),
    hint: ONE_DECLARATION[sort],
  };
}

export function conflictingDefinitions(
  { text, spans, owner }: ProblemOf<'conflictingDefinitions'>,
  file: string,
): Message {
  const conflict = vcat([
    `Conflicting definitions for ‘${text}’`,
    hsep(['Bound at:', places(file, spans)]),
  ]);
  return {
    code: null,
    document: bulleted([conflict, owner ? hsep(['In', describeOwner(owner)]) : '']),
    hint:
      owner && `A pattern binds ‘${text}’ only once. Use two names, and compare them in a guard.`,
  };
}

function describeOwner(owner: PatternOwner): Document {
  switch (owner.kind) {
    case 'function':
      return `an equation for ‘${owner.name.text}’`;
    case 'statement':
      return vcat(['a pattern binding in', nest(2, BLOCK_NOUNS[owner.block])]);
    case 'lambda':
      return 'a lambda abstraction';
    case 'case':
      return 'a case alternative';
    case 'lambdaCase':
      return 'a \\case alternative';
    case 'lambdaCases':
      return 'a \\cases alternative';
    case 'patternSynonym':
      return 'a pattern synonym declaration';
  }
}

export function duplicateSignature(
  { text, sort, spans }: ProblemOf<'duplicateSignature'>,
  file: string,
): Message {
  const heading = `Duplicate ${SIGNATURE_NOUNS[sort]}s for ‘${text}’`;
  return { code: null, document: vcat([heading, hsep(['at', places(file, spans)])]) };
}

export function missingBinding(
  { name, sort, bound, elsewhere }: ProblemOf<'missingBinding'>,
  file: string,
): Message {
  const noun = SIGNATURE_NOUNS[sort];
  const heading = sep([`The ${noun} for ‘${name.text}’`, nest(2, 'lacks an accompanying binding')]);
  const similar = closestSpellings(name.text, bound, ({ text }) => text).map(
    ({ text, span }) => `‘${text}’ (Defined at ${describeStart(file, span)})`,
  );
  const move = `Move the ${noun} to the declaration site of ‘${name.text}’.`;
  return { code: '44432', document: withFixes(heading, elsewhere ? [move] : perhapsUse(similar)) };
}
