import { element } from '../dom.ts';
import { featureUrl } from '../site-features.ts';

/** The contents of `index.json` in the error index's folder: for each code that it explains, the pages that show it. */
export type ErrorPages = Partial<Record<string, { title: string; url: string; message: string }[]>>;

const MOST_LINKS = 3;

let download: Promise<ErrorPages> | null = null;

/**
 * Links to the meaning of a code such as `GHC-83865`, and to the pages whose error is most like
 * `summary`. Null if this site does not explain the code.
 */
export async function errorLinks(code: string, summary: string): Promise<HTMLElement | null> {
  const indexUrl = featureUrl('error-index');
  if (indexUrl === null) return null;
  download ??= fetchPages(indexUrl);
  const pages = (await download)[code];
  if (!pages) return null;
  const others = pages.filter(
    ({ url }) => new URL(url, location.href).pathname !== location.pathname,
  );
  const items = others
    .toSorted((a, b) => likeness(b.message, summary) - likeness(a.message, summary))
    .slice(0, MOST_LINKS)
    .map(({ title, url }) => element('li', {}, element('a', { href: url }, title)));
  return element(
    'div',
    { class: 'console-help' },
    element('a', { href: `${indexUrl}#${code}` }, `What ${code} means`),
    ...(items.length > 0 ? [', and where else it comes up:', element('ul', {}, ...items)] : []),
  );
}

/** The share of their words that the openings of two messages have in common. */
function likeness(first: string, second: string): number {
  const [some, others] = [first, second].map((message) => {
    const [line = ''] = message.split(/\n(?! +with\b)/);
    return new Set(line.match(/\w+|->|\[/g));
  });
  const all = new Set([...some, ...others]).size;
  return (some.size + others.size - all) / all;
}

/** The links are an extra, so a failed download only leaves them out until the next error. */
async function fetchPages(indexUrl: string): Promise<ErrorPages> {
  try {
    const response = await fetch(`${indexUrl}index.json`);
    return (await response.json()) as ErrorPages;
  } catch {
    download = null;
    return {};
  }
}
