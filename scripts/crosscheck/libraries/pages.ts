/** Rewrites docs/library-coverage.md, and the figures in docs/libraries.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { Coverage } from './compare-exports.ts';
import type { EverydayFigure } from './everyday.ts';
import type { InstanceComparison } from './instances.ts';

export interface Findings {
  coverage: Coverage[];
  everyday: EverydayFigure[];
  instances: InstanceComparison;
}

const MANUAL = fileURLToPath(new URL('../../../docs/libraries.md', import.meta.url));
const DETAILS = fileURLToPath(new URL('../../../docs/library-coverage.md', import.meta.url));
const START = '<!-- `npm run crosscheck` writes from here -->';
const END = '<!-- to here. -->';
const MOST_NAMES_LISTED = 4;

export function share(present: number, total: number): string {
  const percent = Math.floor((1000 * present) / Math.max(total, 1)) / 10;
  return `${present} of ${total} (${percent}%)`;
}

function names(modules: Coverage[]): string {
  const total = modules.reduce((sum, entry) => sum + entry.total, 0);
  const missing = modules.reduce((sum, entry) => sum + entry.missing.length, 0);
  return share(total - missing, total);
}

function someOf(missing: string[]): string {
  const distinct = [...new Set(missing)];
  const listed = distinct.slice(0, MOST_NAMES_LISTED).map((name) => `\`${name}\``);
  const others = distinct.length - listed.length;
  return listed.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

function table(columns: string[], rows: string[][]): string {
  const escaped = (cell: string): string => cell.replaceAll('|', '\\|');
  return [columns, columns.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(escaped).join(' | ')} |`)
    .join('\n');
}

function byPackage(coverage: Coverage[]): [string, Coverage[]][] {
  const sorted = coverage.toSorted(
    (first, second) =>
      first.package.localeCompare(second.package, 'en') ||
      first.module.localeCompare(second.module, 'en'),
  );
  const packages = [...new Set(sorted.map((entry) => entry.package))];
  return packages.map((name) => [name, sorted.filter((entry) => entry.package === name)]);
}

/** Modules under `GHC.` also export the compiler's primitives, by the thousand. */
function isPortable({ module }: Coverage): boolean {
  return !module.startsWith('GHC.');
}

function summary({ coverage, everyday, instances }: Findings): string[] {
  const figures = everyday.map(({ name, modules, present, total }) => [
    name,
    String(modules.length),
    share(present, total),
  ]);
  const packages = byPackage(coverage).flatMap(([name, modules]) => {
    const link = `[${name}](library-coverage.md#${name.toLowerCase()})`;
    const own = modules.filter((entry) => !isPortable(entry));
    const portable = modules.filter(isPortable);
    const row = [link, String(portable.length), names(portable)];
    return own.length === 0 ? [row] : [row, [`${link}, under GHC`, String(own.length), names(own)]];
  });
  return [
    table(['Everyday modules of', 'Modules', "Functions, with GHC's types"], figures),
    table(['Package', 'Modules', 'Names'], packages),
    `Instances: ${share(instances.total - instances.missing.length, instances.total)}.`,
  ];
}

function packageSection(name: string, modules: Coverage[]): string[] {
  const whole = modules.filter(({ missing }) => missing.length === 0);
  const rows = modules
    .filter(({ missing }) => missing.length > 0)
    .map((entry) => [entry.module, names([entry]), someOf(entry.missing)]);
  return [
    `## ${name}`,
    ...(whole.length > 0 ? [`Complete: ${whole.map(({ module }) => module).join(', ')}.`] : []),
    ...(rows.length > 0 ? [table(['Module', 'Names', 'Missing'], rows)] : []),
  ];
}

function details({ coverage, everyday }: Findings): string[] {
  return [
    '# Library coverage',
    '`npm run crosscheck` writes this page. [libraries.md](libraries.md#coverage) explains the figures.',
    ...byPackage(coverage).flatMap(([name, modules]) => packageSection(name, modules)),
    '## The everyday modules',
    everyday.map(({ name, modules }) => `- **${name}:** ${modules.join(', ')}.`).join('\n'),
  ];
}

async function write(page: string, blocks: string[]): Promise<void> {
  const options = { ...(await resolveConfig(page)), filepath: page };
  writeFileSync(page, await format(blocks.join('\n\n'), options));
}

export async function writePages(findings: Findings): Promise<void> {
  const manual = readFileSync(MANUAL, 'utf8');
  const [start, end] = [manual.indexOf(START), manual.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${MANUAL} lacks the lines ${START} and ${END}`);
  await write(MANUAL, [manual.slice(0, start), START, ...summary(findings), manual.slice(end)]);
  await write(DETAILS, details(findings));
}
