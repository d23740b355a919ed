/** Haskell typed at the prompt: statements, declarations, and the arguments of `:type` and `:kind`. */
import { environmentOf } from '../driver/environment.ts';
import type { Progress } from '../driver/phases.ts';
import { sourceTypes, withOneContext } from '../driver/typed-names.ts';
import { hang, hsep, vcat } from '../syntax/document.ts';
import { parseInput, parseKindQuery, parseTypeQuery } from '../syntax/parse.ts';
import type { Parsed } from '../syntax/parse.ts';
import type { Span } from '../syntax/span.ts';
import { TypePrinter } from '../types/printer.ts';
import { mapChildren } from '../types/traverse.ts';
import { expand } from '../types/type.ts';
import type { Type } from '../types/type.ts';
import { byName, Describer } from './describer.ts';
import type { Exchange, Fragment, Prompt } from './prompt.ts';

/** Compiles and reports, with offsets moved from the fragment to the whole input. */
async function compile(
  prompt: Prompt,
  exchange: Exchange,
  { offset }: Fragment,
  parsed: Parsed,
): Promise<Progress | null> {
  const isQuery = parsed.command !== null && parsed.command.kind !== 'statement';
  const { progress, diagnostics } = await prompt.workspace.compile(
    parsed,
    isQuery ? 'types' : 'core',
  );
  const move = <Item extends { span: Span }>(item: Item): Item => {
    const { span } = item;
    return { ...item, span: { ...span, start: span.start + offset, end: span.end + offset } };
  };
  prompt.report(exchange, diagnostics.map(move));
  if (prompt.options.types) exchange.reply.names.push(...sourceTypes(progress).names.map(move));
  return progress?.compiled ? progress : null;
}

function printerFor(progress: Progress): TypePrinter {
  return new TypePrinter({
    scope: progress.resolution.scope,
    environment: environmentOf(progress),
  });
}

/** Runs a statement, or takes in imports and declarations. */
export async function evaluateHaskell(
  prompt: Prompt,
  exchange: Exchange,
  fragment: Fragment,
): Promise<void> {
  const parsed = parseInput(fragment.text, { settings: prompt.settings, firstLine: exchange.line });
  const progress = await compile(prompt, exchange, fragment, parsed);
  if (progress === null || parsed.module === null) return;
  const entry = parsed.command === null ? null : progress.checked?.program?.entry;
  if (entry) {
    const { kind } = await prompt.workspace.perform(progress, entry, exchange.options);
    if (kind === 'stopped' || kind === 'outOfSteps') exchange.reply.outcome = kind;
    if (kind !== 'finished') return;
  } else {
    prompt.workspace.declare(progress, parsed.module);
    prompt.settings.push(...parsed.pragmas);
  }
  if (prompt.switches.has('+t')) {
    prompt.print(new Describer(progress).listing(byName(progress.resolution.exports.entities)));
  }
}

/** The type that `it = expression` gets under the monomorphism restriction, which is what defaults it. */
async function showDefaultedType(
  prompt: Prompt,
  exchange: Exchange,
  query: Fragment,
): Promise<void> {
  const parsed = parseTypeQuery(query.text, {
    settings: [...prompt.settings, 'MonomorphismRestriction'],
  });
  const { module, command } = parsed;
  if (module !== null && command?.kind === 'typeOf') {
    const { expression: body } = command;
    const { span } = body;
    const rightHandSide = { bodies: [{ span, guards: [], body }], where: null };
    const name = { span, qualifier: null, text: '$query', id: '' };
    module.declarations.push({
      kind: 'function',
      span,
      name,
      clauses: [{ span, patterns: [], rightHandSide }],
    });
  }
  const progress = await compile(prompt, exchange, query, { ...parsed, command: null });
  const type = progress?.checked?.inferred.at(0)?.type;
  if (progress && type) printType(prompt, query, progress, type);
}

function printType(prompt: Prompt, query: Fragment, progress: Progress, type: Type): void {
  prompt.print(
    hang(query.text, 2, hsep(['::', printerFor(progress).signature(withOneContext(type))])),
  );
}

/** `:type`, or with `+d` before the expression its defaulted type. */
export async function showType(
  prompt: Prompt,
  exchange: Exchange,
  argument: Fragment,
): Promise<void> {
  const mode = /^\+d\s+/.exec(argument.text)?.[0] ?? '';
  const query = { text: argument.text.slice(mode.length), offset: argument.offset + mode.length };
  if (query.text === '') return prompt.fail(exchange, null, ['not an expression: ‘’']);
  if (mode !== '') return showDefaultedType(prompt, exchange, query);
  const parsed = parseTypeQuery(query.text, { settings: prompt.settings });
  const progress = await compile(prompt, exchange, query, parsed);
  if (progress?.checked?.answer) printType(prompt, query, progress, progress.checked.answer.type);
}

function expandSynonyms(type: Type): Type {
  return mapChildren(expand(type), expandSynonyms);
}

/** With `reduce`, as for `:kind!`, the type is shown too, with its synonyms and families worked out. */
export async function showKind(
  prompt: Prompt,
  exchange: Exchange,
  query: Fragment,
  reduce: boolean,
): Promise<void> {
  const parsed = parseKindQuery(query.text, { settings: prompt.settings });
  const progress = await compile(prompt, exchange, query, parsed);
  const answer = progress?.checked?.answer;
  if (!progress || !answer?.kind) return;
  const printer = printerFor(progress);
  const reduced = reduce ? hsep(['=', printer.type(expandSynonyms(answer.type))]) : '';
  prompt.print(vcat([hsep([query.text, '::', printer.signature(answer.kind)]), reduced]));
}
