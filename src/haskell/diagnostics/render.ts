/** Lays out a diagnostic as GHC does: a header, the message, and the source line with carets. */
import { fitsOnOneLine, MESSAGE_INDENT } from '../syntax/document-layout.ts';
import type { Span } from '../syntax/span.ts';
import type { Diagnostic } from './diagnostic.ts';

const TAB_STOP = 8;

export interface RenderOptions {
  /** Adds our own hint, where there is one, below what GHC would print. */
  hint?: boolean;
}

function headerOf({ file, span, severity, code, flag }: Diagnostic): string {
  const place = span.line === 0 ? file : `${file}:${span.line}:${span.column}`;
  const tags = [code && `GHC-${code}`, flag].flatMap((tag) => (tag ? [` [${tag}]`] : []));
  return `${place}: ${severity}:${tags.join('')}`;
}

function expandTabs(line: string): string {
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(TAB_STOP - (done.length % TAB_STOP)) + part);
}

function excerptOf(span: Span, source: string): string[] {
  const start = span.start === 0 ? 0 : source.lastIndexOf('\n', span.start - 1) + 1;
  if (span.line === 0 || start >= source.length) return [];
  const end = source.indexOf('\n', start);
  const line = expandTabs(source.slice(start, end < 0 ? undefined : end).replace(/\r$/, ''));
  const spansLines = span.endLine !== span.line;
  const endColumn = spansLines ? Array.from(line).length + 1 : span.endColumn;
  const carets = '^'.repeat(Math.max(1, endColumn - span.column)) + (spansLines ? '...' : '');
  const margin = ' '.repeat(String(span.line).length);
  return [
    `${margin} |`,
    `${span.line} | ${line}`,
    `${margin} |${' '.repeat(span.column)}${carets}`,
  ];
}

/** The text has no newline at either end. With no `source` it has no excerpt, as at GHCi's prompt. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  source: string | null,
  options: RenderOptions = {},
): string {
  const { message, span, hint } = diagnostic;
  const header = headerOf(diagnostic);
  const joined = `${header} ${message[0]}`;
  const indent = ' '.repeat(MESSAGE_INDENT);
  const lines =
    message.length === 1 && fitsOnOneLine(joined.length)
      ? [joined]
      : [header, ...message.map((line) => indent + line)];
  if (source !== null) lines.push(...excerptOf(span, source));
  if (options.hint && hint !== null) lines.push(`${indent}Hint: ${hint}`);
  return lines.join('\n');
}

/** Several diagnostics as GHC writes them to stderr: each after an empty line. */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  sources: readonly { name: string; text: string }[],
  options: RenderOptions = {},
): string {
  return diagnostics
    .map((diagnostic) => {
      const source = sources.find(({ name }) => name === diagnostic.file);
      return `\n${renderDiagnostic(diagnostic, source?.text ?? null, options)}\n`;
    })
    .join('');
}
