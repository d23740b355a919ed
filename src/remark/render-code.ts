import type { Element, ElementContent } from 'hast';
import type { Example } from '../examples/example.ts';
import type { Outcome, Range } from '../examples/outcome.ts';
import { lineAt } from '../examples/source/lines.ts';
import { findPins, pinnedName } from '../examples/source/pins.ts';
import { type Exchange, parseTranscript } from '../examples/source/transcript.ts';
import { element, INJECTED, NOT_CONTENT, toContent } from './elements.ts';
import type { Highlight } from './highlighter.ts';
import { type Annotations, typesTransformer } from './types-transformer.ts';

/** A block's source, highlighted, with what the compiler found out about it. */
export function renderCode(example: Example, outcome: Outcome, highlight: Highlight): Element {
  const annotations = {
    names: outcome.names,
    messages: outcome.messages.filter(({ block }) => block === null),
  };
  const content =
    example.kind === 'module'
      ? moduleLines(
          example.source,
          outcome,
          highlight(example.source, typesTransformer(annotations)),
        )
      : transcriptLines(example.source, annotations, highlight);
  // With a `code` element inside, the site's own highlighter would replace all of this.
  return element('pre', { className: ['example-code'], tabIndex: 0, translate: 'no' }, content);
}

function moduleLines(source: string, outcome: Outcome, lines: Element[]): ElementContent[] {
  for (const pin of findPins(source)) {
    const name = pinnedName(pin, outcome.names);
    if (!name) continue;
    const text = ` ${name.name} :: ${name.atUse ?? name.general}`;
    lines[pin.line - 1]?.children.push(element('span', { className: ['pin'], ...INJECTED }, text));
  }
  const rows: ElementContent[][] = lines.map((line) => [line]);
  for (const { start, name, type } of outcome.signatures) {
    const properties = { className: ['inferred'], ...INJECTED };
    rows[lineAt(source, start) - 1]?.splice(
      -1,
      0,
      element('span', properties, `${name} :: ${type}\n`),
    );
  }
  return separate(rows);
}

function transcriptLines(source: string, annotations: Annotations, highlight: Highlight) {
  const { preamble, exchanges } = parseTranscript(source);
  const rows = exchanges.flatMap((exchange) => [
    ...inputRows(exchange, annotations, highlight),
    ...responseRows(exchange.response),
  ]);
  return separate([...responseRows(preamble), ...rows]);
}

/** Each input is highlighted alone, since one that leaves a bracket open must not colour the next. */
function inputRows(
  { lines }: Exchange,
  annotations: Annotations,
  highlight: Highlight,
): Element[][] {
  return lines.map(({ prompt, text, start }) => {
    const command = /^\s*:\S*/.exec(text)?.[0] ?? '';
    const code = { start: start + command.length, end: start + text.length };
    const transformer = typesTransformer({
      names: within(code, annotations.names),
      messages: within(code, annotations.messages),
    });
    const children = [
      element('span', { className: ['prompt'], ...NOT_CONTENT }, prompt),
      ...(command === '' ? [] : [element('span', { className: ['tok-meta'] }, command)]),
      ...(highlight(text.slice(command.length), transformer)[0]?.children ?? []),
    ];
    return [element('span', { className: ['line'] }, children)];
  });
}

function responseRows(response: string[]): Element[][] {
  if (response.length === 0) return [];
  const text = response.join('\n');
  const isFailure = /^(?:\S.*: error:|.*\*\*\* Exception: )/m.test(text);
  return [
    [element('samp', { className: isFailure ? ['response', 'failed'] : ['response'] }, text)],
  ];
}

/** The ranges that touch `outer`, with offsets from its start. */
function within<Found extends Range>(outer: Range, ranges: Found[]): Found[] {
  return ranges
    .filter(({ start, end }) => start < outer.end && end > outer.start)
    .map((found) => ({ ...found, start: found.start - outer.start, end: found.end - outer.start }));
}

function separate(rows: ElementContent[][]): ElementContent[] {
  return rows.flatMap((row, index) => (index === 0 ? row : [toContent('\n'), ...row]));
}
