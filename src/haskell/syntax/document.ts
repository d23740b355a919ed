/**
 * Pretty-printing combinators that break lines where GHC's do, so that a message can be compared with
 * GHC's character for character. They behave as Hughes's ("The Design of a Pretty-printing Library"),
 * but a document carries its own measurements, so layout is one pass with no search.
 */

/** A string is one line of text. The empty string is the empty document, which takes no room. */
export type Document = string | Compound;

export interface Compound {
  readonly shape: 'beside' | 'above' | 'either' | 'fill';
  /** None is empty. */
  readonly parts: readonly Document[];
  /** What stands between two parts on one line. */
  readonly gap: '' | ' ';
  /** How far its first line is from the margin. */
  readonly indent: number;
  /** Its width on one line, which is infinite if it cannot be on one. */
  readonly width: number;
  /** Its width up to the first place where a line may end, or null if it has no such place. */
  readonly head: number | null;
}

export const empty: Document = '';

export function widthOf(document: Document): number {
  if (typeof document !== 'string') return document.width;
  return document.length - (document.match(/[\udc00-\udfff]/g)?.length ?? 0);
}

export function headOf(document: Document): number | null {
  return typeof document === 'string' ? null : document.head;
}

export function indentOf(document: Document): number {
  return typeof document === 'string' ? 0 : document.indent;
}

function headOfRow(parts: readonly Document[], gap: string): number | null {
  let width = 0;
  for (const part of parts) {
    const head = headOf(part);
    if (head !== null) return width + head;
    width += widthOf(part) + gap.length;
  }
  return null;
}

function compound(shape: Compound['shape'], gap: '' | ' ', all: readonly Document[]): Document {
  const parts = all.filter((part) => part !== '');
  if (parts.length <= 1) return parts[0] ?? empty;
  const [first] = parts;
  const sum = parts.reduce((total: number, part) => total + widthOf(part) + gap.length, 0);
  const width = shape === 'above' ? Infinity : sum - gap.length;
  const head = shape === 'beside' ? headOfRow(parts, gap) : (headOf(first) ?? widthOf(first));
  return { shape, parts, gap, indent: indentOf(first), width, head };
}

/** Side by side. Each part's later lines line up under its own first. */
export function hcat(parts: readonly Document[]): Document {
  return compound('beside', '', parts);
}

/** Side by side, with spaces between. */
export function hsep(parts: readonly Document[]): Document {
  return compound('beside', ' ', parts);
}

/** One above the other. A part that is nested past the end of the line above joins that line. */
export function vcat(parts: readonly Document[]): Document {
  return compound('above', '', parts);
}

/** As `hsep` if that fits on the line, and otherwise as `vcat`. */
export function sep(parts: readonly Document[]): Document {
  return compound('either', ' ', parts);
}

/** As `hcat` if that fits on the line, and otherwise as `vcat`. */
export function cat(parts: readonly Document[]): Document {
  return compound('either', '', parts);
}

/** As many parts on each line as fit, with spaces between, like the words of a paragraph. */
export function fsep(parts: readonly Document[]): Document {
  return compound('fill', ' ', parts);
}

/** As `fsep`, without the spaces. */
export function fcat(parts: readonly Document[]): Document {
  return compound('fill', '', parts);
}

/** Indents a document wherever it starts a line. */
export function nest(columns: number, document: Document): Document {
  if (document === '') return empty;
  const indent = indentOf(document) + columns;
  const [width, head] = [widthOf(document), headOf(document)];
  return { shape: 'beside', parts: [document], gap: '', indent, width, head };
}

/** `body` after `head` if both fit on the line, and otherwise indented below it. */
export function hang(head: Document, columns: number, body: Document): Document {
  return sep([head, nest(columns, body)]);
}

/** Puts a mark after every part but the last. */
export function punctuate(mark: string, parts: readonly Document[]): Document[] {
  return parts.map((part, index) => (index < parts.length - 1 ? hcat([part, mark]) : part));
}

export function parens(document: Document): Document {
  return hcat(['(', document, ')']);
}

export function brackets(document: Document): Document {
  return hcat(['[', document, ']']);
}

export function braces(document: Document): Document {
  return hcat(['{', document, '}']);
}

/** Between ‘ and ’. */
export function quotes(document: Document): Document {
  return hcat(['‘', document, '’']);
}

/** With commas between, filling lines. */
export function withCommas(parts: readonly Document[]): Document {
  return fsep(punctuate(',', parts));
}
