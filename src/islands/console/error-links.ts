import { element } from '../dom.ts';
import { featureUrl } from '../site-features.ts';

/** The contents of `index.json` in the error index's folder: the pages that show each code. */
export type ErrorPages = Partial<Record<string, { title: string; url: string }[]>>;

const MOST_LINKS = 3;

let download: Promise<ErrorPages> | null = null;

/** Links to the pages that explain a code such as `GHC-83865`. Null if this site has none. */
export async function errorLinks(code: string): Promise<HTMLElement | null> {
  const indexUrl = featureUrl('error-index');
  if (indexUrl === null) return null;
  download ??= fetchPages(indexUrl);
  const pages = (await download)[code] ?? [];
  if (pages.length === 0) return null;
  const others = pages.filter(
    ({ url }) => new URL(url, location.href).pathname !== location.pathname,
  );
  const items = others
    .slice(0, MOST_LINKS)
    .map(({ title, url }) => element('li', {}, element('a', { href: url }, title)));
  return element(
    'div',
    { class: 'console-help' },
    element('a', { href: `${indexUrl}#${code}` }, `What ${code} means`),
    ...(items.length > 0 ? [', and where else it comes up:', element('ul', {}, ...items)] : []),
  );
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
