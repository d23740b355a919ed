/** How the rewritten program can name the standard `>>=`, `>>` and `fail`. */
import type { Declaration, Import, Module } from '../module-tree.ts';
import type { Edit } from './edits.ts';

const NEEDED = ['>>=', '>>', 'fail'];
const QUALIFIER = 'Standard';

function definesNeededName(declaration: Declaration): boolean {
  if (declaration.kind === 'class') return declaration.body.declarations.some(definesNeededName);
  if (declaration.kind === 'function') return NEEDED.includes(declaration.name.text);
  return (
    declaration.kind === 'signature' && declaration.names.some(({ text }) => NEEDED.includes(text))
  );
}

function bringsNeededNames({ qualified, hiding, items }: Import): boolean {
  if (qualified || items === null) return !qualified;
  const names = items.flatMap((item) => (item.kind === 'module' ? [] : [item.name.text]));
  return hiding && !names.some((name) => [...NEEDED, 'Monad', 'MonadFail'].includes(name));
}

function hasStandardNames({ extensions, imports, declarations }: Module): boolean {
  const preludes = imports.filter(({ module }) => module === 'Prelude');
  const implicit = preludes.length === 0 && extensions.has('ImplicitPrelude');
  return (implicit || preludes.some(bringsNeededNames)) && !declarations.some(definesNeededName);
}

/**
 * What to write before each of the names, and the import that this needs. `whole` is `module` with
 * all that it is joined to.
 */
export function standardPrefix(module: Module, whole: Module): { prefix: string; edits: Edit[] } {
  // Under RebindableSyntax, `do` means whatever is in scope, and so should its translation.
  if (module.extensions.has('RebindableSyntax') || hasStandardNames(whole)) {
    return { prefix: '', edits: [] };
  }
  const { start, column } = (module.imports.at(0) ?? module.declarations[0]).span;
  const text = `import qualified Control.Monad as ${QUALIFIER}\n${' '.repeat(column - 1)}`;
  return { prefix: `${QUALIFIER}.`, edits: [{ start, end: start, text, rank: 0 }] };
}
