import { siteUrl } from '../paths.ts';

/** A page that was found. */
export interface SearchHit {
  url: string;
  title: string;
  excerpt: { text: string; isMatch: boolean }[];
  /** Whether the excerpt is a line of code. */
  isCode: boolean;
}

interface FoundPage {
  url: string;
  /** HTML in which `mark` elements surround the matches. */
  excerpt: string;
  meta: { title: string };
  /** All the text of the page. */
  content: string;
}

/** The part of Pagefind's browser API that is used here. It ships without types. */
interface Pagefind {
  init(): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<FoundPage> }[] }>;
}

const MOST_HITS = 12;

const FILLER =
  /^(?:a|an|the|how|what|why|can|does|i|my|is|it|to|of|for|on|with|from|and|haskell)\??$/i;

let engine: Promise<Pagefind> | null = null;
let failures = 0;

/** Fetches Pagefind, once. After a failure, the next call tries again. */
export function loadEngine(): Promise<Pagefind> {
  engine ??= importEngine().catch(forgetEngine);
  return engine;
}

/** The best pages for a query. */
export async function search(query: string): Promise<SearchHit[]> {
  const pagefind = await loadEngine();
  for (const attempt of loosenings(query)) {
    const { results } = await pagefind.search(attempt).catch(forgetEngine);
    const loading = results.slice(0, MOST_HITS).map((result) => result.data());
    const pages = await Promise.all(loading).catch(forgetEngine);
    const hits = pages.filter((page) => hasEveryWord(page, attempt)).map(toHit);
    if (hits.length > 0) return hits;
  }
  return [];
}

/**
 * Pagefind shortens a word until it finds one, and so offers `x` for `xyzzy`. A page must have most
 * of each word, which still lets `parsing` find `parser`.
 */
function hasEveryWord({ content }: FoundPage, query: string): boolean {
  const text = content.toLowerCase();
  const words = query.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.every((word) => text.includes(word.slice(0, Math.max(3, word.length * 0.6))));
}

/** Keeps only the text of the excerpt and its marks, since it quotes code. */
function toHit({ url, meta, excerpt }: FoundPage): SearchHit {
  const { body } = new DOMParser().parseFromString(excerpt, 'text/html');
  const pieces = Array.from(body.childNodes, ({ nodeName, textContent }) => ({
    text: textContent ?? '',
    isMatch: nodeName === 'MARK',
  }));
  return { url, title: meta.title, excerpt: pieces, isCode: false };
}

/**
 * Pagefind wants every word to be on the page, which a whole question rarely allows. So the query
 * is tried as it is, then without filler, and then without each one of its other words.
 * A phrase in double quotes is meant exactly.
 */
function loosenings(query: string): Set<string> {
  if (/^".*"$/.test(query)) return new Set([query]);
  const words = query.split(/\s+/).filter((word) => !FILLER.test(word));
  const shorter = words.length > 2 ? words.map((_, index) => words.toSpliced(index, 1)) : [];
  return new Set([query, ...[words, ...shorter].map((kept) => kept.join(' '))]);
}

async function importEngine(): Promise<Pagefind> {
  // A browser may remember that an address failed, so each new try has its own.
  const url = siteUrl('pagefind/pagefind.js') + (failures > 0 ? `?try=${failures}` : '');
  const pagefind = (await import(/* @vite-ignore */ url)) as Pagefind;
  await pagefind.init();
  return pagefind;
}

function forgetEngine(error: unknown): never {
  engine = null;
  failures++;
  throw error;
}
