import type { Module } from '../module-tree.ts';
import { parseModule } from '../parse.ts';
import { applyEdits } from './edits.ts';
import { soleConstructors } from './failable.ts';
import { findDoBlocks } from './search.ts';
import { standardPrefix } from './spelling.ts';
import { translateDo } from './translation.ts';
import type { Rewriting } from './translation.ts';

function unusedName(source: string): string {
  const words = new Set(source.match(/[\w']+/g));
  let name = 'result';
  while (words.has(name)) name += "'";
  return name;
}

/** The joined texts decide, with the module's own, what `>>=` means and which patterns can fail. */
function joinedWith(module: Module, joined: string[]): Module {
  const parts = [module, ...joined.flatMap((text) => parseModule(text).module ?? [])];
  return {
    ...module,
    imports: parts.flatMap(({ imports }) => imports),
    declarations: parts.flatMap(({ declarations }) => declarations),
  };
}

/** The work behind `withoutDo` in the interpreter's `index.ts`. */
export function rewriteDoBlocks(source: string, file: string, joined: string[]): string | null {
  const { module } = parseModule(source);
  if (module === null || module.extensions.has('ApplicativeDo')) return null;
  const { found, blocks } = findDoBlocks(module);
  if (found.length === 0) return null;
  const whole = joinedWith(module, joined);
  const rewriting: Rewriting = {
    source,
    file,
    soleConstructors: soleConstructors(whole),
    freshName: unusedName(source),
    ...standardPrefix(module, whole),
    blocks,
  };
  for (const block of found) translateDo(rewriting, block);
  const rewritten = applyEdits(source, rewriting.edits, blocks);
  // Between braces, lines may be indented in a way that has no meaning without them.
  return parseModule(rewritten).module === null ? null : rewritten;
}
