import type { Code, Nodes, Parents } from 'mdast';

/** A fenced code block of a page. */
export interface Fence {
  /** In lower case, without attributes such as `{1,3}`. */
  language: string;
  /** The rest of the opening line. */
  meta: string;
  /** The contents, with `\n` line ends and without the indentation or `>` of what holds it. */
  text: string;
  /** The page's line of the opening fence, counted from 1. */
  line: number;
  /** The lines between the fences. An empty `text` may be no line or one blank line. */
  lineCount: number;
  /** Offsets in the page, from the opening fence to the end of the closing one. */
  start: number;
  end: number;
  /** Whether only blank lines stand between it and the fence before. */
  followsFence: boolean;
  isClosed: boolean;
}

/** A fence with its place in the syntax tree. */
export interface FoundFence {
  fence: Fence;
  node: Code;
  parent: Parents;
}

/** Reads a `code` node. `page` is the text that was parsed. Null for an indented code block. */
export function readFence(node: Code, previous: Nodes | undefined, page: string): Fence | null {
  const { position } = node;
  if (!position || !node.lang) return null;
  const [start, end] = [position.start.offset ?? 0, position.end.offset ?? 0];
  const lines = page.slice(start, end).split(/\r\n|\r|\n/);
  const marker = /^\s*(`+|~+)/.exec(lines[0] ?? '')?.[1] ?? '```';
  const text = node.value.replace(/\r\n?/g, '\n');
  const closing = new RegExp(String.raw`^[\s>]*${marker}+\s*$`);
  const isClosed = lines.length > 1 && closing.test(lines.at(-1) ?? '');
  const info = `${node.lang} ${node.meta ?? ''}`;
  const [name = ''] = /^[^\s{]*/.exec(info) ?? [];
  return {
    language: name.toLowerCase(),
    meta: info.slice(name.length).trim(),
    text,
    line: position.start.line,
    lineCount: lines.length - (isClosed ? 2 : 1),
    start,
    end,
    followsFence: previous?.type === 'code',
    isClosed,
  };
}
