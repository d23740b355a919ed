/** Names that mean nothing, too much, or something else than they did further out. */
import { homeOf } from '../../names/home-module.ts';
import type { Meaning } from '../../names/module-scope.ts';
import type { NameProblem } from '../../names/problems.ts';
import { hcat, hsep, nest, quotes, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isConstructorText } from '../../syntax/lexer/characters.ts';
import { textOf } from '../../syntax/name.ts';
import type { Name } from '../../syntax/name.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import { withFixes } from '../message.ts';
import type { Message } from '../message.ts';
import type { NameContext } from './context.ts';
import { ambiguityHint, missingNameHint } from './hints.ts';
import { importAdvice } from './import-advice.ts';
import { describeStart, principalSource, provenance } from './provenance.ts';
import { isTypeRole, namespaceNoun, similarNames } from './similar-names.ts';

export type ProblemOf<Kind> = Extract<NameProblem, { kind: Kind }>;

export function notInScope(problem: ProblemOf<'notInScope'>, context: NameContext): Message {
  const { name, role } = problem;
  const { scope } = context;
  const noun =
    role === 'type' ? 'type constructor or class' : namespaceNoun(isTypeRole(role), name.text);
  const heading = hsep([
    'Not in scope:',
    noun === 'variable' ? '' : noun,
    quotes(writtenName(name)),
  ]);
  const advice = importAdvice(name, isTypeRole(role) ? 'type' : 'value', scope);
  const promotable =
    role === 'type' &&
    isConstructorText(name.text) &&
    scope.lookup('value', name.qualifier, name.text).length > 0;
  const dataKinds = sep([
    'Perhaps you intended to use DataKinds',
    'to refer to the data constructor of that name?',
  ]);
  const fixes = [
    ...(promotable ? [dataKinds] : []),
    ...similarNames(problem, scope),
    ...advice.fixes,
  ];
  return {
    code: '76037',
    document: withFixes(vcat([heading, advice.note]), fixes),
    hint: advice.fixes.length > 0 ? null : missingNameHint(problem, context),
  };
}

export function ambiguous({ name, meanings }: ProblemOf<'ambiguous'>): Message {
  // GHC gives the first import, then the others backwards, and the module's own definition last.
  const imported = meanings.filter((meaning) => principalSource(meaning)?.imported);
  const own = meanings.filter((meaning) => !principalSource(meaning)?.imported);
  const ordered = [...imported.slice(0, 1), ...imported.slice(1).reverse(), ...own.reverse()];
  const lines = ordered.map((meaning, index) =>
    hsep([index === 0 ? 'either' : '    or', describeMeaning(meaning, name)]),
  );
  return {
    code: null,
    document: vcat([
      `Ambiguous occurrence ‘${writtenName(name)}’`,
      'It could refer to',
      nest(3, vcat(lines)),
    ]),
    hint: ambiguityHint(name, meanings),
  };
}

function describeMeaning(meaning: Meaning, { text }: Name): Document {
  const { sort, parent } = meaning.entity;
  const qualifier = principalSource(meaning)?.qualifier;
  const record = parent === undefined ? '' : ` of record ‘${textOf(parent)}’`;
  const what = sort === 'field' ? `the field ‘${text}’${record}` : `‘${qualifier}.${text}’`;
  return sep([hcat([what, ',']), provenance(meaning)]);
}

export function notice({ meaning }: ProblemOf<'notice'>): Message {
  const { id, sort, notice: text = '' } = meaning.entity;
  const through = principalSource(meaning)?.module;
  const origin = through === homeOf(id) ? '' : `, but defined in ${homeOf(id)}`;
  const noun =
    sort === 'type' || isConstructorText(textOf(id))
      ? namespaceNoun(sort === 'type', textOf(id))
      : '';
  const use = hsep(['In the use of', noun, quotes(textOf(id))]);
  return {
    code: '68441',
    document: sep([sep([use, `(imported from ${through}${origin}):`]), text]),
  };
}

export function shadowing(
  { name, hidden }: ProblemOf<'shadowing'>,
  { file }: NameContext,
): Message {
  const places = Array.isArray(hidden)
    ? hidden.map(provenance)
    : [`bound at ${describeStart(file, hidden.span)}`];
  const heading = `This binding for ‘${name.text}’ shadows the existing binding`;
  return {
    code: '63397',
    document: sep([places.length > 1 ? `${heading}s` : heading, nest(2, vcat(places))]),
  };
}
