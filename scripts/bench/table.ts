/** Results as Markdown, ready for docs/performance.md. */

export type Row = Record<string, string | number>;

function cell(value: string | number): string {
  return typeof value === 'string' ? value : Number(value.toPrecision(3)).toLocaleString('en');
}

/** The keys of the first row are the columns. Numbers are given to three figures. */
export function printTable(title: string, rows: Row[]): void {
  const columns = Object.keys(rows[0]);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const rules = columns.map((column) => (typeof rows[0][column] === 'number' ? '---:' : '---'));
  const body = rows.map((row) => line(columns.map((column) => cell(row[column] ?? ''))));
  console.log([`### ${title}`, '', line(columns), line(rules), ...body, ''].join('\n'));
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
