/** Chooses the line breaks of a `Document`. */
import { headOf, indentOf, widthOf } from './document.ts';
import type { Compound, Document } from './document.ts';

const LINE_LENGTH = 100;
/** The most text on a line, not counting its indentation: two thirds of the line. */
const RIBBON_LENGTH = 67;

/** GHC indents the body of a message this far, which leaves that much less room on a line. */
export const MESSAGE_INDENT = 4;

/** Whether text of this width fits on a line that is not indented. */
export function fitsOnOneLine(width: number): boolean {
  return width <= RIBBON_LENGTH;
}

class Page {
  readonly lines: string[] = [''];
  private column = 0;
  private lineIndent = 0;
  private readonly margin: number;

  constructor(margin: number) {
    this.margin = margin;
  }

  /** `trailing` is the width of what must follow the document on its last line. */
  place(document: Document, trailing: number): void {
    if (typeof document === 'string') this.write(document);
    else if (document.shape === 'beside') this.placeRow(document, trailing);
    else this.placeBreakable(document, trailing);
  }

  /** Goes to a column: on this line if there is room before it, and otherwise on a new one. */
  moveTo(column: number): void {
    if (column > this.column) {
      if (this.column === 0) this.lineIndent = column;
      this.write(' '.repeat(column - this.column));
      return;
    }
    this.column = this.lineIndent = Math.max(column, 0);
    this.lines.push(' '.repeat(this.column));
  }

  private write(text: string): void {
    this.lines[this.lines.length - 1] += text;
    this.column += widthOf(text);
  }

  private fits(width: number): boolean {
    const end = this.column + width;
    return this.margin + end <= LINE_LENGTH && fitsOnOneLine(end - this.lineIndent);
  }

  private placeRow({ parts, gap }: Compound, trailing: number): void {
    const after = [trailing];
    for (let index = parts.length - 1; index > 0; index--) {
      const part = parts[index];
      after.push(gap.length + (headOf(part) ?? widthOf(part) + after[after.length - 1]));
    }
    parts.forEach((part, index) => {
      if (index > 0) this.write(gap);
      this.place(part, after[parts.length - 1 - index]);
    });
  }

  private placeBreakable({ shape, parts, gap, width }: Compound, trailing: number): void {
    const margin = this.column - indentOf(parts[0]);
    let onOneLine = false;
    for (const [index, part] of parts.entries()) {
      const after = index === parts.length - 1 ? trailing : 0;
      if (onOneLine && shape === 'either' && index === 1) {
        if (this.fits(width - widthOf(parts[0]) + trailing)) {
          this.write(gap + parts.slice(1).map(renderFlat).join(gap));
          return;
        }
      } else if (onOneLine && shape === 'fill' && this.fits(gap.length + widthOf(part) + after)) {
        this.write(gap + renderFlat(part));
        continue;
      }
      if (index > 0) this.moveTo(margin + indentOf(part));
      const line = this.lines.length;
      this.place(part, after);
      onOneLine = this.lines.length === line;
    }
  }
}

/** A document on one line, however long. */
export function renderFlat(document: Document): string {
  if (typeof document === 'string') return document;
  return document.parts.map(renderFlat).join(document.shape === 'above' ? ' ' : document.gap);
}

/** The lines of a document that will be shown `margin` columns in, without that margin. */
export function renderLines(document: Document, margin = 0): string[] {
  if (document === '') return [];
  const page = new Page(margin);
  if (indentOf(document) > 0) page.moveTo(indentOf(document));
  page.place(document, 0);
  return page.lines;
}

/** The lines of a diagnostic's `message`. */
export function renderMessage(document: Document): string[] {
  return renderLines(document, MESSAGE_INDENT);
}
