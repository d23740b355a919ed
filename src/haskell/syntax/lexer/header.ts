/** The LANGUAGE and OPTIONS_GHC pragmas at the top of a file, which decide how the rest is read. */
import { classifySetting } from '../extensions.ts';
import { SyntaxFailure } from '../problems.ts';

import type { Span } from '../span.ts';
import { skipBlank } from './blank.ts';
import { CONSTRUCTOR_NAME } from './characters.ts';
import { Scanner } from './scanner.ts';

const HEADER_PRAGMA = /\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\b/iy;
const NO_PRAGMA = /(?!)/y;
const WORD = /(?:(?!#-\})\S)+/y;
const ANY_TOKEN = /\w+|#-\}|\S/y;
const WHITE_SPACE = /\s*/y;
const FLAG_FAMILY = /^-(?:[WOfd]|w$|haddock$|threaded$|rtsopts|with-rtsopts|main-is$|Rghc)/;

export interface Header {
  /** Extensions, their `No` forms and editions, in the order written. */
  settings: string[];
  flags: string[];
}

/** Whether a flag is of a family that GHC has. Only those about warnings mean anything here. */
export function isKnownFlag(flag: string): boolean {
  return FLAG_FAMILY.test(flag);
}

function addSetting(header: Header, name: string, span: Span): void {
  const support = classifySetting(name);
  if (support === 'unknown') throw new SyntaxFailure({ kind: 'unknownExtension', span, name });
  if (support === 'unsupported') {
    throw new SyntaxFailure({ kind: 'unsupported', span, what: `the ${name} extension` });
  }
  header.settings.push(name);
}

function skipPast(scanner: Scanner, text: string): boolean {
  if (!scanner.text.startsWith(text, scanner.offset)) return false;
  scanner.moveTo(scanner.offset + text.length);
  return true;
}

function failInLanguagePragma(scanner: Scanner): never {
  const span = scanner.take(scanner.endOf(ANY_TOKEN));
  throw new SyntaxFailure({ kind: 'malformedLanguagePragma', span });
}

function readLanguagePragma(scanner: Scanner, header: Header): void {
  do {
    skipBlank(scanner, NO_PRAGMA, []);
    const name = scanner.match(CONSTRUCTOR_NAME)?.[0] ?? failInLanguagePragma(scanner);
    addSetting(header, name, scanner.take(scanner.offset + name.length));
    skipBlank(scanner, NO_PRAGMA, []);
  } while (skipPast(scanner, ','));
  if (!skipPast(scanner, '#-}')) failInLanguagePragma(scanner);
}

function readOptionsPragma(scanner: Scanner, header: Header): void {
  for (;;) {
    scanner.moveTo(scanner.endOf(WHITE_SPACE));
    if (skipPast(scanner, '#-}')) return;
    const flag = scanner.match(WORD)?.[0] ?? scanner.failAt(scanner.offset, 'openComment');
    const span = scanner.take(scanner.offset + flag.length);
    if (flag.startsWith('-X')) addSetting(header, flag.slice(2), span);
    else if (flag === '-cpp') addSetting(header, 'CPP', span);
    else if (isKnownFlag(flag) || header.flags.at(-1) === '-main-is') header.flags.push(flag);
    else throw new SyntaxFailure({ kind: 'unknownFlag', span, flag });
  }
}

/** Reads the pragmas that come before the first token. */
export function readHeader(text: string, firstLine = 1): Header {
  const scanner = new Scanner(text, firstLine);
  const header: Header = { settings: [], flags: [] };
  for (;;) {
    skipBlank(scanner, HEADER_PRAGMA, []);
    const opening = scanner.match(HEADER_PRAGMA);
    if (opening === null) return header;
    scanner.moveTo(scanner.offset + opening[0].length);
    if (opening[1].toUpperCase() === 'LANGUAGE') readLanguagePragma(scanner, header);
    else readOptionsPragma(scanner, header);
  }
}
