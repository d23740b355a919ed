/** Asks GHCi what the real modules export. */
import { type Exports, noExports } from './exports.ts';
import { askGhci } from './ghci.ts';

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
  const answers = askGhci(
    new Map(modules.map((name) => [name, `:module ${name}\n:show imports\n:browse! ${name}`])),
  );
  return new Map(
    [...answers]
      .filter(([name, answer]) => answer.split('\n').includes(`import ${name}`))
      .map(([name, answer]) => [name, parseBrowsed(answer)]),
  );
}
