import type { Code, Html, Parents, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { lineAt, splitLines } from '../source/lines.ts';
import { BLOCK_OPENING, type Fence } from './fence.ts';
import { readInfo } from './fence-info.ts';

/** A fence with its place in the syntax tree. */
export interface FoundFence {
  fence: Fence;
  node: Code | Html;
  parent: Parents;
}

/**
 * Every fence in page order, at any depth of lists, quotes and components. `page` is the text that
 * was parsed, and `linesAbove` the number of the file's lines that it lacks at its start.
 */
export function findFences(tree: Root, page: string, linesAbove = 0): FoundFence[] {
  const found: FoundFence[] = [];
  visit(tree, (node, index = 0, parent) => {
    if (!parent || (node.type !== 'code' && node.type !== 'html')) return;
    const followsFence = index > 0 && found.at(-1)?.node === parent.children[index - 1];
    const fence = node.type === 'code' ? readFence(node, page) : fenceInHtml(node);
    if (!fence) return;
    found.push({ fence: { ...fence, followsFence, line: fence.line + linesAbove }, node, parent });
  });
  return found;
}

type BareFence = Omit<Fence, 'followsFence'>;

function readFence({ position, lang, meta, value }: Code, page: string): BareFence | null {
  const written = position
    ? splitLines(page.slice(position.start.offset, position.end.offset))
    : [];
  const marker = /^(?:`{3,}|~{3,})/.exec(written[0] ?? '')?.[0];
  // An indented block has no marker. One that another plugin made has no position, but is checked.
  if (!marker && !lang) return null;
  const text = value.replace(/\r\n?/g, '\n');
  const isClosed = !marker || closes(marker, written, text);
  return {
    ...readInfo(`${lang ?? ''} ${meta ?? ''}`),
    text,
    line: position?.start.line ?? 1,
    lineCount: marker && isClosed ? written.length - 2 : splitLines(text).length,
    marker: marker ?? '```',
    defect: isClosed ? null : 'unclosed',
  };
}

/** A fence that holds the opening of an equally long one was closed by that one's end. */
function closes(marker: string, written: string[], text: string): boolean {
  const closing = new RegExp(String.raw`^[\s>]*${marker}+\s*$`);
  const opening = new RegExp(String.raw`^ {0,3}${marker}+[ \t]*[a-z][\w-]*(?: [^\`\n]*)?$`, 'im');
  return written.length > 1 && closing.test(written.at(-1) ?? '') && !opening.test(text);
}

function fenceInHtml({ value, position }: Html): BareFence | null {
  const opening = /^\s*<(?:!--|pre|script|style|textarea)/i.test(value)
    ? null
    : BLOCK_OPENING.exec(value);
  if (!opening) return null;
  return {
    language: (opening[2] ?? '').toLowerCase(),
    meta: '',
    text: '',
    line: (position?.start.line ?? 1) + lineAt(value, opening.index) - 1,
    lineCount: 0,
    marker: opening[1] ?? '',
    defect: 'insideHtml',
  };
}
