import { diffArrays } from 'diff';
import { type Comparison, isWildcardLine, lineMatches, linesMatch } from './expected-text.ts';

/** A line of a diff. A `same` line has its expected text, wildcards and all. */
export interface DiffLine {
  kind: 'same' | 'expected' | 'actual';
  text: string;
}

/** Diffing is quadratic in the number of changes. Past this many, all is shown as changed. */
const MAX_CHANGES = 1000;

/** How much of an endless output is taken when nothing is expected yet. */
const FIRST_LINES = 5;
const FIRST_CHARACTERS = 80;

/** Lines up a comparison's two sides. Wildcards that still match count as the same. */
export function align(comparison: Comparison): DiffLine[] {
  const { expected, exact } = comparison;
  const actual = comparison.isPrefix ? beginning(comparison) : comparison.actual;
  const comparator = (pattern: string, line: string) =>
    exact ? pattern === line : !isWildcardLine(pattern) && lineMatches(pattern, line);
  const changes = diffArrays(expected, actual, { comparator, maxEditLength: MAX_CHANGES });
  if (!changes) return hunk(expected, actual, exact);
  const groups: DiffLine[][] = [];
  let [removed, added, position]: [string[], string[], number] = [[], [], 0];
  for (const change of changes) {
    if (change.added) added = change.value;
    else if (change.removed) removed = change.value;
    else {
      const same = expected.slice(position, position + change.count);
      groups.push(hunk(removed, added, exact), marked('same', same));
      [removed, added] = [[], []];
    }
    if (!change.added) position += change.count;
  }
  return [...groups, hunk(removed, added, exact)].flat();
}

/** As much of an endless output as the page shows of it. */
export function beginning({ expected, actual }: Comparison): string[] {
  const lines = actual.slice(0, expected.length || FIRST_LINES);
  const last = lines.pop();
  if (last === undefined) return [];
  const length = Math.max(expected.at(-1)?.length ?? 0, FIRST_CHARACTERS);
  return [...lines, last.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')];
}

function hunk(removed: string[], added: string[], exact: boolean): DiffLine[] {
  if (!exact && linesMatch(removed, added)) return marked('same', removed);
  const wildcard = exact ? -1 : removed.findIndex(isWildcardLine);
  if (wildcard === -1 || removed.findLastIndex(isWildcardLine) !== wildcard) {
    return replaced(removed, added);
  }
  // The lines beside a wildcard line have changed, and it still stands for those between.
  const [above, below] = [removed.slice(0, wildcard), removed.slice(wildcard + 1)];
  const end = Math.max(above.length, added.length - below.length);
  return [
    ...hunk(above, added.slice(0, above.length), exact),
    ...marked('same', removed.slice(wildcard, wildcard + 1)),
    ...hunk(below, added.slice(end), exact),
  ];
}

function replaced(removed: string[], added: string[]): DiffLine[] {
  return [...marked('expected', removed), ...marked('actual', added)];
}

function marked(kind: DiffLine['kind'], lines: string[]): DiffLine[] {
  return lines.map((text) => ({ kind, text }));
}
