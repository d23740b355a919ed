/** Asks GHCi what the real modules export. */
import { spawnSync } from 'node:child_process';
import { type Exports, noExports } from './exports.ts';

const HEADING = '## ';
const GHCI_FLAGS = ['-v0', '-ignore-dot-ghci', '-dppr-cols=100000'];
const LONGEST_OUTPUT = 2 ** 28;

/** A line of `:browse!` that gives a name's type or kind. */
const SIGNATURE = /^(type |pattern )?(\S+) :: (.*)$/;
const QUALIFIER = /^(?:[\w.-]+-[\d.]+:)?(?:\p{Lu}[\w']*\.)+(?=.)/u;

function unqualified(name: string): string {
  return name.replace(/^\((.*)\)$/, '$1').replace(QUALIFIER, '');
}

/** Reads the output of `:browse!`, which gives each export an entry of its own. */
export function parseBrowsed(text: string): Exports {
  const exports = noExports();
  for (const line of text.replaceAll(/\n +/g, ' ').split('\n')) {
    const [, keyword, name, type = ''] = SIGNATURE.exec(line) ?? [];
    if (name === undefined) continue;
    if (keyword === 'type ') exports.types.add(unqualified(name));
    else exports.values.set(unqualified(name), type);
  }
  return exports;
}

/** By module. One that GHC lacks or hides is left out. */
export function ghcExports(modules: string[]): Map<string, Exports> {
  // A module that fails to load leaves the scope as it was, so `:show imports` tells them apart.
  const input = modules
    .map(
      (name) => `:module ${name}\n:! echo "${HEADING}${name}"\n:show imports\n:browse! ${name}\n`,
    )
    .join('');
  const ghci = spawnSync('ghci', GHCI_FLAGS, {
    input,
    encoding: 'utf8',
    maxBuffer: LONGEST_OUTPUT,
  });
  if (ghci.status !== 0) throw new Error(`GHCi failed.\n${ghci.error?.message ?? ghci.stderr}`);
  const found = new Map<string, Exports>();
  for (const section of ghci.stdout.split(new RegExp(`^${HEADING}`, 'm')).slice(1)) {
    const [name = '', ...lines] = section.split('\n');
    if (lines.includes(`import ${name}`)) found.set(name, parseBrowsed(lines.join('\n')));
  }
  return found;
}
