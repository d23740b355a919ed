/** Rewrites the generated part of docs/libraries.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

export interface Coverage {
  module: string;
  package: string;
  missing: string[];
  total: number;
}

const PAGE = fileURLToPath(new URL('../../../docs/libraries.md', import.meta.url));
const MARK = '<!-- The rest is written by `npm run crosscheck`. -->';
const MOST_NAMES_LISTED = 6;

function code(name: string): string {
  return `\`${name.replaceAll('|', '\\|')}\``;
}

function share(modules: Coverage[]): string {
  const total = modules.reduce((sum, entry) => sum + entry.total, 0);
  const present = modules.reduce((sum, entry) => sum + entry.total - entry.missing.length, 0);
  return `${present} of ${total} | ${Math.floor((100 * present) / Math.max(total, 1))}%`;
}

function someOf(names: string[]): string {
  const distinct = [...new Set(names)];
  const listed = distinct.slice(0, MOST_NAMES_LISTED).map(code).join(', ');
  const others = distinct.length - MOST_NAMES_LISTED;
  return others > 0 ? `${listed} and ${others} more` : listed;
}

function table(columns: string[], rows: string[]): string {
  const lines = [columns.join(' | '), columns.map(() => '---').join(' | '), ...rows];
  return lines.map((line) => `| ${line} |`).join('\n');
}

function packageSection(name: string, modules: Coverage[]): string[] {
  const whole = modules.filter(({ missing }) => missing.length === 0);
  const rows = modules
    .filter(({ missing }) => missing.length > 0)
    .map((entry) => `${entry.module} | ${share([entry])} | ${someOf(entry.missing)}`);
  return [
    `### ${name}`,
    ...(whole.length > 0 ? [`Complete: ${whole.map(({ module }) => module).join(', ')}.`] : []),
    ...(rows.length > 0 ? [table(['Module', 'Names', 'Share', 'Missing'], rows)] : []),
  ];
}

function coverageText(coverage: Coverage[]): string {
  const sorted = coverage.toSorted((first, second) =>
    first.module.localeCompare(second.module, 'en'),
  );
  const packages = [...Map.groupBy(sorted, (entry) => entry.package)].sort(([first], [second]) =>
    first.localeCompare(second, 'en'),
  );
  const summary = packages.map(
    ([name, modules]) => `${name} | ${modules.length} | ${share(modules)}`,
  );
  return [
    table(['Package', 'Modules', 'Names', 'Share'], summary),
    ...packages.flatMap(([name, modules]) => packageSection(name, modules)),
  ].join('\n\n');
}

export async function writeCoverage(coverage: Coverage[]): Promise<void> {
  const [prose, generated] = readFileSync(PAGE, 'utf8').split(MARK);
  if (generated === undefined) throw new Error(`${PAGE} lacks the line ${MARK}`);
  const text = `${prose}${MARK}\n\n${coverageText(coverage)}\n`;
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}
