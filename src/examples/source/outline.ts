import type { Range } from '../outcome.ts';
import { maskSource } from './mask.ts';

/** The parts of a module, in source order. Together they cover its text, even if it is broken. */
export interface Outline {
  moduleName: string | null;
  /** The pragmas and comments before the first word. */
  pragmas: Range;
  /** `module … where`, if it is there. */
  header: Range;
  imports: Range;
  declarations: Declaration[];
}

export interface Declaration extends Range {
  /** Whether it is the signature or an equation of `main`. */
  isMain: boolean;
}

const HEADER = /^\s*module\s+([\p{L}\p{N}_'.]+)[^]*?\bwhere\b *\n?/u;
const FILE_PRAGMAS = /^(?:\s*\{-#\s*(?:LANGUAGE|OPTIONS_GHC)\b[^]*?#-\}.*\n?|\s*--.*\n?)*/i;

/** Divides a module at the lines that start in the column of its first declaration. */
export function outlineModule(source: string): Outline {
  const masked = maskSource(source);
  const header = HEADER.exec(masked);
  const pragmasEnd = endOfPragmas(source, masked);
  const bodyStart = header ? header[0].length : pragmasEnd;
  const starts = itemStarts(masked, bodyStart);
  const beginsWith = (word: RegExp, start: number) => word.test(masked.slice(start, start + 80));
  const firstDeclaration = starts.findIndex((start) => !beginsWith(/^\s*import\b(?!')/, start));
  const declarationStarts = firstDeclaration === -1 ? [] : starts.slice(firstDeclaration);
  return {
    moduleName: header?.[1] ?? null,
    pragmas: { start: 0, end: pragmasEnd },
    header: { start: pragmasEnd, end: bodyStart },
    imports: { start: bodyStart, end: declarationStarts[0] ?? source.length },
    declarations: declarationStarts.map((start, index) => ({
      start,
      end: declarationStarts[index + 1] ?? source.length,
      isMain: beginsWith(/^\s*main\s*(?:::|=|\|)/, start),
    })),
  };
}

/** The start of the line of the first word, unless a pragma ends on that very line. */
function endOfPragmas(source: string, masked: string): number {
  const firstWord = masked.search(/\S/);
  if (firstWord === -1) return source.length;
  const lineStart = masked.lastIndexOf('\n', firstWord) + 1;
  const pragmas = FILE_PRAGMAS.exec(source)?.[0].length ?? 0;
  return pragmas > lineStart ? firstWord : lineStart;
}

function itemStarts(masked: string, bodyStart: number): number[] {
  const lines = Array.from(masked.slice(bodyStart).matchAll(/^[ \t]*(?=\S)/gm));
  const indent = lines[0]?.[0].length ?? 0;
  return lines.filter((line) => line[0].length <= indent).map((line) => bodyStart + line.index);
}
