import type { Fence } from './fence.ts';

/** Changes whole lines of a page, and keeps every other byte. Lines are those of the original. */
export class PageEditor {
  /** Each with its line end. An edit puts any number of lines in one slot, so none ever moves. */
  private readonly slots: string[];
  private readonly original: readonly string[];
  private readonly markers = new Map<Fence, string>();

  constructor(page: string) {
    this.original = page.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    this.slots = [...this.original];
  }

  get text(): string {
    return this.slots.join('');
  }

  /** Replaces `count` lines of a fence's contents, from index `start`, with `lines`. */
  replaceLines(fence: Fence, start: number, count: number, lines: string[]): void {
    const first = fence.line + start;
    this.slots.fill('', first, first + count);
    this.slots[first - 1] += this.inContainer(fence, lines);
    this.lengthenMarker(fence, markerFor(lines, this.markers.get(fence) ?? fence.marker));
  }

  /** Adds an option to a fence's opening line. */
  addOption(fence: Fence, option: string): void {
    this.edit(fence.line - 1, /[ \t]*(?=[\r\n])/, ` ${option}`);
  }

  /** Adds a new fence below `above`, in the same list, quote or component. */
  addFence(above: Fence, info: string, lines: string[]): void {
    const closing = above.line + above.lineCount;
    const marker = markerFor(lines, above.marker.slice(0, 3));
    const added = this.inContainer(above, ['', marker + info, ...lines, marker]);
    const lineEnd = this.lineEnd(above);
    const endsPage = !/[\r\n]$/.test(this.original[closing] ?? '');
    this.slots[closing] += endsPage ? lineEnd + added.slice(0, -lineEnd.length) : added;
  }

  private inContainer(fence: Fence, lines: string[]): string {
    const opening = this.original[fence.line - 1] ?? '';
    // A list's bullet on the opening line becomes the indentation of the lines below it.
    const prefix = opening.slice(0, opening.indexOf(fence.marker)).replace(/[^>\s]/g, ' ');
    const spaced = prefix.endsWith('>') ? `${prefix} ` : prefix;
    const lineEnd = this.lineEnd(fence);
    return lines.map((line) => (line === '' ? prefix.trimEnd() : spaced + line) + lineEnd).join('');
  }

  private lineEnd(fence: Fence): string {
    return /\r\n|\r|\n/.exec(this.original[fence.line - 1] ?? '')?.[0] ?? '\n';
  }

  private lengthenMarker(fence: Fence, marker: string): void {
    if (marker === (this.markers.get(fence) ?? fence.marker)) return;
    this.markers.set(fence, marker);
    for (const slot of [fence.line - 1, fence.line + fence.lineCount]) {
      this.edit(slot, new RegExp(`${fence.marker}+`), marker);
    }
  }

  private edit(slot: number, pattern: RegExp, replacement: string): void {
    this.slots[slot] = (this.slots[slot] ?? '').replace(pattern, replacement);
  }
}

/** A marker like `least`, but longer than any that starts one of the lines. */
function markerFor(lines: string[], least: string): string {
  const character = least.charAt(0);
  const run = new RegExp(String.raw`^\s*(${character}*)`);
  const longest = lines.reduce((most, line) => Math.max(most, run.exec(line)?.[1]?.length ?? 0), 0);
  return character.repeat(Math.max(least.length, longest + 1));
}
