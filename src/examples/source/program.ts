import type { Block, Example, ModuleBlock } from '../example.ts';
import type { Range } from '../outcome.ts';
import { lineAt } from './lines.ts';
import { outlineModule } from './outline.ts';

/** The file name in messages about an example's own source. */
export const MAIN_FILE = 'Main.hs';

/** A block as a part of a program. The example's own source has no name. */
export interface Part {
  name: string | null;
  source: string;
}

/** The one module that an example's blocks make, and the way back from it to each block. */
export interface Program {
  text: string;
  /** The block that an offset of `text` came from, and the offset in that block. */
  locate(offset: number): { part: Part; offset: number };
}

interface Piece extends Range {
  part: Part;
}

/** The module that an example compiles or, for a transcript, loads. Null if it loads nothing. */
export function programOf(example: Example): Program | null {
  if (example.kind === 'module') {
    return joinBlocks({ name: null, source: example.source }, example.joined);
  }
  const last = example.joined.at(-1);
  return last ? joinBlocks(last, example.joined.slice(0, -1)) : null;
}

/** The file of an importable module of the page. */
export function moduleFile(block: ModuleBlock): { name: string; program: Program } {
  const name = `${block.name.replaceAll('.', '/')}.hs`;
  return { name, program: joinBlocks(block, block.joined ?? []) };
}

/**
 * Adds the pragmas, imports and declarations of `others` to a block. Its own declarations come
 * last, so that a bracket left open is reported at its end and not in another block.
 */
function joinBlocks(own: Part, others: Block[]): Program {
  if (others.length === 0) return { text: own.source, locate: (offset) => ({ part: own, offset }) };
  const mine = piecesOf(own, true);
  const theirs = others.map((block) => piecesOf(block, false));
  const pieces = [
    ...theirs.map((other) => other.pragmas),
    mine.pragmas,
    mine.header,
    ...theirs.map((other) => other.imports),
    mine.imports,
    ...theirs.flatMap((other) => other.declarations),
    ...mine.declarations,
  ];
  return concatenate(own, pieces);
}

function piecesOf(part: Part, keepsMain: boolean) {
  const outline = outlineModule(part.source);
  const piece = ({ start, end }: Range): Piece => ({ part, start, end });
  return {
    pragmas: piece(outline.pragmas),
    header: piece(outline.header),
    imports: piece(outline.imports),
    declarations: outline.declarations.filter(({ isMain }) => keepsMain || !isMain).map(piece),
  };
}

/** LINE pragmas keep each block's own line numbers, in run-time errors too, and under GHC too. */
function concatenate(own: Part, pieces: Piece[]): Program {
  const placed: { at: number; piece: Piece }[] = [];
  let text = '';
  for (const piece of pieces.filter(({ start, end }) => start < end)) {
    const previous = placed.at(-1)?.piece;
    if (previous?.part !== piece.part || previous.end !== piece.start) {
      if (text !== '' && !text.endsWith('\n')) text += '\n';
      text += `{-# LINE ${lineAt(piece.part.source, piece.start)} "${MAIN_FILE}" #-}\n`;
    }
    placed.push({ at: text.length, piece });
    text += piece.part.source.slice(piece.start, piece.end);
  }
  return {
    text,
    locate(offset) {
      const found = placed.findLast(({ at }) => at <= offset);
      if (!found) return { part: own, offset: 0 };
      return { part: found.piece.part, offset: found.piece.start + offset - found.at };
    },
  };
}
