import type { Example } from '../example.ts';
import type { Companion } from './companions.ts';
import type { Fence } from './fence.ts';

/** An example in its place in a page. */
export interface PageExample {
  example: Example;
  id: string | null;
  /** Its `id`, or else `example-N` for the page's Nth example. */
  anchor: string;
  hidden: boolean;
  /** The reason why it is not checked, if it is not. */
  unchecked: string | null;
  fence: Fence;
  companions: Companion[];
  /** The page's line of the opening fence of each block in `joined` and `modules`, by name. */
  blockLines: Map<string, number>;
  /** Whether a problem with its fences, or with those of a block it needs, stops it being run. */
  isMalformed: boolean;
}

/** Something in a page that is not in the example format. */
export interface PageProblem {
  line: number;
  message: string;
}

export interface PageContents {
  examples: PageExample[];
  problems: PageProblem[];
}

export type PageFormat = 'md' | 'mdx';

/** The format of the page at `path`. */
export function formatOf(path: string): PageFormat {
  return /\.mdx$/i.test(path) ? 'mdx' : 'md';
}
