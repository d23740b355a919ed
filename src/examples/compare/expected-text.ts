import { splitLines } from '../source/lines.ts';

export const WILDCARD = '...';

const CALL_STACK =
  /^(?:CallStack \(from HasCallStack\)|HasCallStack backtrace):\r?\n(?: +.*, called at .*(?:\r?\n|$))+/gm;

/** Matches the first line of a compiler message. */
export const MESSAGE_HEADER = /^\S.*: (?:error|warning):/;

/** The lines of printed text that count: all but call stacks. Markdown has U+FFFD for NUL. */
export function printedLines(text: string): string[] {
  return splitLines(text.replace(CALL_STACK, '').replaceAll('\0', '\uFFFD'));
}

/** The lines of compiler messages that count. Blank lines round a message do not. */
export function messageLines(text: string): string[] {
  const kept: string[] = [];
  let isInMessage = false;
  for (const line of printedLines(text)) {
    if (MESSAGE_HEADER.test(line)) {
      while (kept.at(-1) === '') kept.pop();
      isInMessage = true;
    } else if (line !== '') {
      isInMessage &&= /^(?:\s|\d+ \|)/.test(line);
    }
    if (line !== '' || !isInMessage) kept.push(line);
  }
  return kept;
}

/** Whether a line of expected text stands for any number of lines. */
export function isWildcardLine(line: string): boolean {
  return line.trim() === WILDCARD;
}

/** Whether one line fits a pattern in which `...` stands for any text. */
export function lineMatches(pattern: string, line: string): boolean {
  const [first = '', ...rest] = pattern.split(WILDCARD);
  const last = rest.pop();
  if (last === undefined) return pattern === line;
  if (!line.startsWith(first)) return false;
  let position = first.length;
  for (const middle of rest) {
    const found = line.indexOf(middle, position);
    if (found === -1) return false;
    position = found + middle.length;
  }
  return line.length - last.length >= position && line.endsWith(last);
}

/** Whether lines fit their patterns. Only the latest wildcard line is retried, as in a glob. */
export function linesMatch(patterns: string[], lines: string[]): boolean {
  let next = 0;
  let position = 0;
  let retry: { next: number; position: number } | null = null;
  while (position < lines.length) {
    const pattern = patterns[next];
    if (pattern !== undefined && isWildcardLine(pattern)) {
      retry = { next: ++next, position };
    } else if (pattern !== undefined && lineMatches(pattern, lines[position] ?? '')) {
      next++;
      position++;
    } else if (retry) {
      next = retry.next;
      position = ++retry.position;
    } else {
      return false;
    }
  }
  return patterns.slice(next).every(isWildcardLine);
}

/** Expected lines beside actual ones, and the rules by which they are compared. */
export interface Comparison {
  expected: string[];
  actual: string[];
  /** Whether `...` stands only for itself. */
  exact: boolean;
  /** Whether `expected` need only be how `actual` begins. */
  isPrefix: boolean;
}

/** Whether the actual lines are as expected. */
export function holds({ expected, actual, exact, isPrefix }: Comparison): boolean {
  if (exact) {
    const [wanted, found] = [expected.join('\n'), actual.join('\n')];
    return isPrefix
      ? found.startsWith(wanted)
      : wanted === found && expected.length === actual.length;
  }
  if (!isPrefix) return linesMatch(expected, actual);
  const last = expected.at(-1);
  if (last === undefined) return actual.length === 0;
  const openLast = last.endsWith(WILDCARD) ? last : last + WILDCARD;
  return linesMatch([...expected.slice(0, -1), openLast, WILDCARD], actual);
}
