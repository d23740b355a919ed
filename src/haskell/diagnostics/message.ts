/** The parts that GHC's messages are built from, whichever phase finds the fault. */
import { hang, hsep, vcat } from '../syntax/document.ts';
import type { Document } from '../syntax/document.ts';
import { renderMessage } from '../syntax/document-layout.ts';
import type { Span } from '../syntax/span.ts';
import type { Diagnostic } from './diagnostic.ts';

/** What is said of a fault, before its lines are broken. */
export interface Message {
  code: string | null;
  document: Document;
  hint?: string | null;
}

export function errorAt(file: string, span: Span, { code, document, hint }: Message): Diagnostic {
  const message = renderMessage(document);
  return { severity: 'error', code, flag: null, file, span, message, hint: hint ?? null };
}

/** Turns a message into the warning `-Wname`, at the level that the module asks for. */
export function asWarning(
  diagnostic: Diagnostic,
  name: string,
  level: 'off' | 'warning' | 'error',
): Diagnostic[] {
  if (level === 'off') return [];
  const flag = level === 'error' ? `-W${name}, Werror=${name}` : `-W${name}`;
  return [{ ...diagnostic, severity: level, flag }];
}

/** The sections of a message. If there are several, each gets a bullet. */
export function bulleted(sections: readonly Document[]): Document {
  const present = sections.filter((section) => section !== '');
  return vcat(present.length > 1 ? present.map((section) => hsep(['•', section])) : present);
}

export function withFixes(document: Document, fixes: readonly Document[]): Document {
  if (fixes.length === 0) return document;
  const title = fixes.length === 1 ? 'Suggested fix:' : 'Suggested fixes:';
  return vcat([document, hang(title, 2, bulleted(fixes))]);
}

/** `singular` if there is exactly one, and otherwise `plural`. */
export function forCount(count: number, singular: string, plural = `${singular}s`): string {
  return count === 1 ? singular : plural;
}

/** `‘a’, ‘b’ and ‘c’` */
export function quotedWithAnd(names: readonly string[]): string {
  const quoted = names.map((name) => `‘${name}’`);
  return quoted.length < 2
    ? quoted.join('')
    : `${quoted.slice(0, -1).join(', ')} and ${quoted.at(-1)}`;
}

const CARDINALS = ['none', 'one', 'two', 'three', 'four', 'five', 'six'];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** `none`, `one` and so on up to `six`, and then digits. */
export function spokenNumber(count: number): string {
  return CARDINALS.at(count) ?? String(count);
}

/** `no arguments`, `one argument`, `two arguments`. */
export function spokenCount(count: number, noun: string): string {
  return `${count === 0 ? 'no' : spokenNumber(count)} ${forCount(count, noun)}`;
}

/** `first`, `second` and so on up to `sixth`, and then `7th`. */
export function spokenOrdinal(position: number): string {
  const suffix = position > 20 ? ['th', 'st', 'nd', 'rd'].at(position % 10) : undefined;
  return ORDINALS.at(position - 1) ?? `${position}${suffix ?? 'th'}`;
}
