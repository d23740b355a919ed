import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Element } from 'hast';
import type { Root, RootContent } from 'mdast';
import type { VFile } from 'vfile';
import { checkPage } from '../examples/check/check-page.ts';
import { Runner, type RunnerOptions } from '../examples/check/runner.ts';
import type { Fence } from '../examples/pages/fence.ts';
import { findFences, type FoundFence } from '../examples/pages/find-fences.ts';
import { lineAt } from '../examples/source/lines.ts';
import { DriftError } from './drift-error.ts';
import { createHighlight, type Highlight } from './highlighter.ts';
import { renderExample } from './render-example.ts';

export type RemarkOptions = RunnerOptions;

export type Transformer = (tree: Root, file: VFile) => Promise<void>;

let highlighter: Promise<Highlight> | undefined;

/** The remark plugin: checks a page's examples, throws on drift, and replaces them with their markup. */
export default function remarkThunkbook(options: RemarkOptions = {}): Transformer {
  return createTransformer(new Runner(options, { types: true }));
}

/** The plugin's work, with a runner that the caller may share and close. */
export function createTransformer(runner: Runner): Transformer {
  return async (tree, file) => {
    const page = String(file).replace(/^\uFEFF/, '');
    const name = file.path ? relative(process.cwd(), file.path) : '(page)';
    if (page.includes('\0`\0`') || page.includes('\0~\0~')) throw notUtf8(name);
    const found = findFences(tree, page, linesAbove(file.path, page));
    const { examples, report } = await checkPage(
      runner,
      name,
      found.map(({ fence }) => fence),
    );
    if (report.failures.length > 0) throw new DriftError(report.failures);
    if (examples.length === 0) return;
    const highlight = await (highlighter ??= createHighlight());
    const places = new Map(found.map((place) => [place.fence, place]));
    for (const { placed, outcome } of examples) {
      replace(
        places,
        placed.fence,
        placed.companions.length,
        renderExample(placed, outcome, highlight),
      );
    }
  };
}

/** Astro may hand over a `.md` page without its front matter. Failures need the file's own lines. */
function linesAbove(path: string | undefined, page: string): number {
  const body = page.trim();
  if (!path || body === '') return 0;
  try {
    const whole = readFileSync(path, 'utf8');
    const start = whole.lastIndexOf(body);
    return start === -1 ? 0 : lineAt(whole, start) - lineAt(page, page.indexOf(body));
  } catch {
    return 0;
  }
}

function notUtf8(file: string): DriftError {
  const message = 'The page is in UTF-16, and a site is built from UTF-8. Save it as UTF-8.';
  return new DriftError([{ file, line: 1, kind: 'unreadable', message, updatable: false }]);
}

/** A node that names its own element becomes that element, in Markdown and in MDX alike. */
function replace(
  places: Map<Fence, FoundFence>,
  block: Fence,
  companions: number,
  markup: Element,
): void {
  const place = places.get(block);
  if (!place) return;
  const siblings: RootContent[] = place.parent.children;
  siblings.splice(siblings.indexOf(place.node), 1 + companions, {
    type: 'blockquote',
    children: [],
    data: { hName: markup.tagName, hProperties: markup.properties, hChildren: markup.children },
    position: place.node.position,
  });
}
