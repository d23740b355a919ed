/** Which patterns need `fail` (Report 3.14), as far as one module's text can tell. */
import type { Module } from '../module-tree.ts';
import type { Pattern } from '../tree.ts';

/** The libraries' constructors that are alone in their types. Any other one counts as having rivals. */
const LIBRARY_WRAPPERS = (
  '() :| All Alt Any Ap Compose Const Down Dual Endo ExceptT First Fold Identity Kleisli Last Max ' +
  'MaybeT Min Node Product Proxy ReaderT StateT Sum WriterT ZipList'
).split(' ');

/** The constructors that every value of their type matches. */
export function soleConstructors({ declarations }: Module): Set<string> {
  const sole = new Set(LIBRARY_WRAPPERS);
  for (const declaration of declarations) {
    if (declaration.kind !== 'data' && declaration.kind !== 'dataInstance') continue;
    for (const { name } of declaration.constructors) {
      if (declaration.constructors.length === 1) sole.add(name.text);
      else sole.delete(name.text);
    }
  }
  return sole;
}

export function isFailable(pattern: Pattern, sole: ReadonlySet<string>): boolean {
  const some = (parts: Pattern[]): boolean => parts.some((part) => isFailable(part, sole));
  const hasRivals = ({ text }: { text: string }): boolean => !sole.has(text) && text[1] !== ',';
  switch (pattern.kind) {
    case 'wildcard':
    case 'variable':
    case 'lazy':
      return false;
    case 'literal':
    case 'list':
      return true;
    case 'constructor':
      return hasRivals(pattern.name) || some(pattern.arguments);
    case 'record':
      return hasRivals(pattern.name) || some(pattern.fields.map(({ value }) => value));
    case 'chain':
      return pattern.items.some((item) => {
        if (item.kind === 'operator') return hasRivals(item.name);
        return item.kind === 'operand' && isFailable(item.operand, sole);
      });
    case 'tuple':
      return some(pattern.elements);
    case 'parenthesised':
    case 'as':
    case 'bang':
    case 'view':
    case 'annotated':
      return isFailable(pattern.inner, sole);
  }
}
