import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { parse } from 'node-html-parser';
import { normaliseBase } from '../paths.ts';

/** A file of the built site. Only pages have anchors and links. */
interface Published {
  anchors: Set<string>;
  links: string[];
}

/** Stands for the site's origin, so that links resolve as a browser resolves them. */
const ORIGIN = 'https://site.invalid';

/** Fails the build if a page links to a page, a file or an anchor that the site lacks. */
export function linkCheck(): AstroIntegration {
  let base = '/';
  return {
    name: 'link-check',
    hooks: {
      'astro:config:done': ({ config }) => {
        base = normaliseBase(config.base);
      },
      'astro:build:done': async ({ dir }) => {
        const broken = await findBrokenLinks(fileURLToPath(dir), base);
        if (broken.length > 0) throw new Error(['Broken links:', ...broken].join('\n  '));
      },
    },
  };
}

/** A sentence for each broken link in the site that `folder` holds, when it is served at `base`. */
export async function findBrokenLinks(folder: string, base: string): Promise<string[]> {
  const site = await readSite(folder, base);
  return [...site].flatMap(([address, { links }]) =>
    links.flatMap((link) => {
      const fault = faultOf(link, address, site);
      return fault ? [`${address} links to ${link}, which ${fault}`] : [];
    }),
  );
}

async function readSite(folder: string, base: string): Promise<Map<string, Published>> {
  const site = new Map<string, Published>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const address = withoutIndex(base + relative(folder, file).replaceAll(sep, '/'));
    site.set(address, readPage(file.endsWith('.html') ? await readFile(file, 'utf8') : ''));
  }
  return site;
}

function readPage(html: string): Published {
  const page = parse(html);
  const valuesOf = (attribute: string): string[] =>
    page.querySelectorAll(`[${attribute}]`).flatMap((node) => node.getAttribute(attribute) ?? []);
  return {
    anchors: new Set(valuesOf('id')),
    links: [...new Set([...valuesOf('href'), ...valuesOf('src')])],
  };
}

function faultOf(link: string, from: string, site: Map<string, Published>): string | null {
  let path: string;
  let anchor: string;
  try {
    const url = new URL(link, ORIGIN + from);
    if (url.origin !== ORIGIN) return null;
    path = withoutIndex(decodeURIComponent(url.pathname));
    anchor = decodeURIComponent(url.hash.slice(1));
  } catch {
    return 'is not a valid address';
  }
  const target = site.get(path);
  if (!target) return 'does not exist';
  return anchor === '' || target.anchors.has(anchor) ? null : 'has no such anchor';
}

function withoutIndex(address: string): string {
  return address.replace(/\/index\.html$/, '/');
}
