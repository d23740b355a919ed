import type { Failure, Report } from './failure.ts';
import { escapeHidden, formatDiff, type Paint } from './format-diff.ts';

const CODES = { red: 31, green: 32, dim: 2, bold: 1 };

/** Paints with a terminal's colours. */
export const coloured: Paint = (colour, text) => `\u001B[${CODES[colour]}m${text}\u001B[0m`;

/** Paints nothing. */
export const plain: Paint = (_colour, text) => text;

/** Each failure as `file:line` with its diff, and then the command that accepts what it can. */
export function formatFailures(failures: Failure[], paint: Paint = plain): string {
  const sections = failures.map((failure) => formatFailure(failure, paint));
  const files = new Set(failures.filter(({ updatable }) => updatable).map(({ file }) => file));
  if (files.size > 0) {
    const command = ['npx thunkbook check --update', ...[...files].map(shellWord)].join(' ');
    sections.push(`If the actual text is right, accept it with:\n  ${paint('bold', command)}`);
  }
  return sections.join('\n\n');
}

/** The closing count. */
export function formatSummary(report: Report, paint: Paint = plain): string {
  const { examples, failed, unchecked, updated, pages, failures } = report;
  const unreadable = failures.filter(({ kind }) => kind === 'unreadable').length;
  const formatErrors = failures.filter(({ kind }) => kind === 'format').length;
  const counts = [
    paint('green', `${examples - failed - unchecked} passed`),
    failed > 0 && paint('red', `${failed} failed`),
    unchecked > 0 && `${unchecked} unchecked`,
    updated > 0 && `${updated} updated`,
    formatErrors > 0 && paint('red', count(formatErrors, 'format error')),
    unreadable > 0 && paint('red', count(unreadable, 'unreadable file')),
  ];
  return `${count(examples, 'example')} in ${count(pages, 'page')}: ${counts.filter(Boolean).join(', ')}`;
}

/** A number with its noun. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function formatFailure({ file, line, message, detail, diff }: Failure, paint: Paint): string {
  const body = [
    ...(diff ? formatDiff(diff, paint) : []),
    ...(detail?.split('\n').map(escapeHidden) ?? []),
  ];
  const heading = `${paint('bold', `${file}:${line}:`)} ${escapeHidden(message)}`;
  return [heading, ...body.map((text) => `    ${text}`)].join('\n');
}

function shellWord(word: string): string {
  return /^[\w./@:\\-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
