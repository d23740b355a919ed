/**
 * Pagefind divides text into words, and must drop `.`, `?` and `/` to do so. It would take `<?>` for
 * `<>`, and miss the operator in `f<*>x`. So operators get a small index of their own.
 */
import { type HTMLElement, parse } from 'node-html-parser';
import { maskSource } from '../../examples/source/mask.ts';
import { OPERATOR, type OperatorIndex, type OperatorUse } from '../operators.ts';

/** A built page, and its path under the site's base. */
export interface BuiltPage {
  path: string;
  html: string;
}

/** A page that discusses an operator comes before one that only uses it. */
const WEIGHTS = [
  { selector: 'h1 code', weight: 100 },
  { selector: ':is(p, li, td, h2, h3) code', weight: 5 },
  { selector: '.example-code .line', weight: 1 },
];

const MOST_PAGES = 12;

/** Dots that belong to a qualified name or a number. */
const NOT_AN_OPERATOR = /\b[A-Z][\w']*\.(?=\S)|\d\.(?=\d)/g;

interface Mention {
  operator: string;
  weight: number;
  holder: HTMLElement;
}

/** For each operator, the searchable pages that have it, best first. */
export function indexOperators(pages: BuiltPage[]): OperatorIndex {
  const index: OperatorIndex = {};
  const uses = pages.flatMap(usesIn).toSorted((first, second) => second.score - first.score);
  for (const { operator, use } of uses) {
    const listed = (index[operator] ??= []);
    if (listed.length < MOST_PAGES) listed.push(use);
  }
  return index;
}

function usesIn({ path, html }: BuiltPage) {
  const body = parse(html, { blockTextElements: {} }).querySelector('[data-pagefind-body]');
  if (!body) return [];
  for (const ignored of body.querySelectorAll('[data-pagefind-ignore]')) ignored.remove();
  const title = body.querySelector('h1')?.textContent.trim() ?? path;
  const mentions = WEIGHTS.flatMap(({ selector, weight }) =>
    body.querySelectorAll(selector).flatMap((holder) => mentionsIn(holder, weight)),
  );
  return [...new Set(mentions.map(({ operator }) => operator))].map((operator) => {
    const own = mentions.filter((mention) => mention.operator === operator);
    const score = own.reduce((total, { weight }) => total + weight, 0);
    return { operator, score, use: describeUse(path, title, own) };
  });
}

function mentionsIn(holder: HTMLElement, weight: number): Mention[] {
  const code = maskSource(holder.textContent).replace(NOT_AN_OPERATOR, ' ');
  return Array.from(code.matchAll(OPERATOR), ([operator]) => ({ operator, weight, holder }));
}

/** It leads to the first example that has the operator, if one does. */
function describeUse(path: string, title: string, mentions: Mention[]): OperatorUse {
  const { holder } = mentions.find((found) => found.holder.closest('.example')) ?? mentions[0];
  const anchor = holder.closest('.example')?.id;
  return { path: anchor ? `${path}#${anchor}` : path, title, code: holder.textContent.trim() };
}
