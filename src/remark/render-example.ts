import type { Element } from 'hast';
import { encodeExample } from '../examples/example.ts';
import type { Outcome } from '../examples/outcome.ts';
import type { Companion, CompanionKind } from '../examples/pages/companions.ts';
import type { PageExample } from '../examples/pages/page.ts';
import { outlineModule } from '../examples/source/outline.ts';
import { element, NOT_CONTENT } from './elements.ts';
import type { Highlight } from './highlighter.ts';
import { renderCode } from './render-code.ts';

/** In the order in which companions are shown: what goes in, then what comes out. */
const LABELS: Record<CompanionKind, string> = {
  file: 'File',
  stdin: 'Input',
  warning: 'Warning',
  error: 'Compile error',
  output: 'Output',
  stderr: 'Error output',
};

/** The markup of one example. docs/other-sites.md describes it, for scripts and style sheets. */
export function renderExample(
  placed: PageExample,
  outcome: Outcome,
  highlight: Highlight,
): Element {
  const { example, unchecked } = placed;
  const body = [
    ...setting(placed),
    renderCode(example, outcome, highlight),
    ...inShownOrder(placed.companions).map(renderCompanion),
    ...ending(placed),
    ...hints(outcome),
  ];
  const properties = {
    className: ['example'],
    id: placed.anchor,
    // Code repeats its names, and would otherwise crowd prose out of search results.
    dataPagefindWeight: '0.5',
    dataKind: unchecked === null ? kindOf(placed, outcome) : 'unchecked',
    dataExample: unchecked === null ? encodeExample(example) : undefined,
  };
  if (!placed.hidden) return element('div', properties, body);
  const summary = element('summary', NOT_CONTENT, summaryOf(placed));
  return element(
    'details',
    { className: ['example-setup'] },
    summary,
    element('div', properties, body),
  );
}

function kindOf({ example }: PageExample, { ending }: Outcome): string {
  if (example.kind === 'transcript') return 'ghci';
  if (ending.kind === 'rejected') return 'error';
  return ending.kind === 'compiled' ? 'definitions' : 'program';
}

function summaryOf({ example, id }: PageExample): string {
  const name = outlineModule(example.source).moduleName ?? id;
  return name === null ? 'Set-up code' : `Set-up code: ${name}`;
}

/** What a reader needs to know to make sense of the code. */
function setting({ example, unchecked }: PageExample): Element[] {
  const notes: Element[] = [];
  if (unchecked !== null) notes.push(note('unchecked', `Not verified: ${unchecked}`));
  if (example.kind === 'module' && example.joined.length > 0) {
    const links = example.joined.flatMap(({ name }, index) => [
      index === 0 ? 'Builds on ' : ', ',
      element('a', { href: `#${encodeURIComponent(name)}` }, name),
    ]);
    notes.push(note('with', ...links));
  }
  if (example.arguments.length > 0) {
    const words = example.arguments.map((word) => (/^\S+$/.test(word) ? word : `"${word}"`));
    notes.push(note('arguments', 'Arguments: ', element('code', {}, words.join(' '))));
  }
  return notes;
}

function ending({ example }: PageExample): Element[] {
  if (example.endless) return [note('ending', 'This never finishes.')];
  return example.exitCode === 0 ? [] : [note('ending', `Exits with code ${example.exitCode}.`)];
}

function hints({ messages }: Outcome): Element[] {
  const distinct = new Set(messages.flatMap(({ hint }) => hint ?? []));
  return [...distinct].map((hint) => note('hint', element('b', {}, 'Hint'), ` ${hint}`));
}

function note(kind: string, ...children: (Element | string)[]): Element {
  return element('p', { className: ['example-note'], dataNote: kind, ...NOT_CONTENT }, children);
}

function inShownOrder(companions: Companion[]): Companion[] {
  return Object.keys(LABELS).flatMap((kind) => companions.filter((found) => found.kind === kind));
}

function renderCompanion({ kind, name, fence }: Companion): Element {
  const label = name === null ? [LABELS[kind]] : [`${LABELS[kind]} `, element('code', {}, name)];
  return element(
    'div',
    { className: ['example-companion'], dataCompanion: kind },
    element('span', { className: ['example-label'], ...NOT_CONTENT }, label),
    element('pre', { tabIndex: 0, translate: 'no' }, element('samp', {}, fence.text)),
  );
}
