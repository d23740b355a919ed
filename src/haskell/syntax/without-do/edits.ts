/**
 * Changes to source text that keep its layout. When an edit moves the first token of a block, the
 * block's other lines move with it, so the layout rule reads the text as it did before.
 */
import { Scanner } from '../lexer/scanner.ts';

/** Lines that keep their places relative to a first token. */
export interface Block {
  start: number;
  end: number;
  /** The first token's column in the source. */
  column: number;
  /** Added to the indentation of the first token, if that starts a line. */
  deeper: number;
  /** Whether it starts after whatever is inserted at `start`, instead of before. */
  afterInsertions?: true;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
  /** Orders the edits that start at one place. */
  rank: number;
  /** The lines of `text` after its first are indented from the start of this block. */
  anchor?: Block;
}

const INDENTATION = /[ \t]*/y;

function columnAfter(line: string): number {
  return new Scanner(line, 1).take(line.length).endColumn;
}

class Writer {
  private readonly source: string;
  private readonly lines = [''];
  /** The blocks that are still to start, the next one last. */
  private readonly coming: Block[];
  private readonly open: Block[] = [];
  private readonly columns = new Map<Block, number>();
  private offset = 0;

  constructor(source: string, blocks: readonly Block[]) {
    this.source = source;
    this.coming = blocks.toSorted(
      (left, right) =>
        right.start - left.start ||
        Number(!left.afterInsertions) - Number(!right.afterInsertions) ||
        left.end - right.end,
    );
  }

  apply({ start, end, text, anchor }: Edit): void {
    this.copyTo(start);
    this.openBlocks((block) => block.start === start && (end > start || !block.afterInsertions));
    const [first, ...rest] = text.split('\n');
    const margin = ' '.repeat(((anchor && this.columns.get(anchor)) ?? 1) - 1);
    this.lines[this.lines.length - 1] += first;
    this.lines.push(...rest.map((line) => margin + line));
    this.offset = Math.max(this.offset, end);
  }

  finish(): string {
    this.copyTo(this.source.length);
    return this.lines.join('\n');
  }

  private openBlocks(isDue: (block: Block) => boolean): void {
    for (let block; (block = this.coming.at(-1)) && isDue(block); this.coming.pop()) {
      this.columns.set(block, columnAfter(this.lines[this.lines.length - 1]));
      this.open.push(block);
    }
  }

  private copyTo(end: number): void {
    while (this.offset < end) {
      this.openBlocks((block) => block.start <= this.offset);
      const character = this.source[this.offset++];
      if (character === '\n') this.startLine(end);
      else this.lines[this.lines.length - 1] += character;
    }
  }

  private startLine(limit: number): void {
    INDENTATION.lastIndex = this.offset;
    const written = (INDENTATION.exec(this.source)?.[0] ?? '').slice(0, limit - this.offset);
    this.offset += written.length;
    const shift = /[\r\n]/.test(this.source.charAt(this.offset)) ? 0 : this.shiftAt(this.offset);
    const width = Math.max(0, columnAfter(written) - 1 + shift);
    this.lines.push(shift === 0 ? written : ' '.repeat(width));
  }

  private shiftAt(offset: number): number {
    while ((this.open.at(-1)?.end ?? Infinity) <= offset) this.open.pop();
    const inner = this.open.at(-1);
    const moved = inner ? (this.columns.get(inner) ?? inner.column) - inner.column : 0;
    const next = this.coming.at(-1);
    return moved + (next?.start === offset ? next.deeper : 0);
  }
}

export function applyEdits(
  source: string,
  edits: readonly Edit[],
  blocks: readonly Block[],
): string {
  const writer = new Writer(source, blocks);
  const ordered = edits.toSorted(
    (left, right) => left.start - right.start || left.rank - right.rank,
  );
  for (const edit of ordered) writer.apply(edit);
  return writer.finish();
}
