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

/** The work behind `withoutDo` in the interpreter's `index.ts`. */
export function rewriteDoBlocks(source: string, file: string): string | null {
  const { module } = parseModule(source);
  if (module === null || module.extensions.has('ApplicativeDo')) return null;
  const { found, blocks } = findDoBlocks(module);
  if (found.length === 0) return null;
  const rewriting: Rewriting = {
    source,
    file,
    soleConstructors: soleConstructors(module),
    freshName: unusedName(source),
    ...standardPrefix(module),
    blocks,
  };
  for (const block of found) translateDo(rewriting, block);
  const rewritten = applyEdits(source, rewriting.edits, blocks);
  // Between braces, lines may be indented in a way that has no meaning without them.
  return parseModule(rewritten).module === null ? null : rewritten;
}
