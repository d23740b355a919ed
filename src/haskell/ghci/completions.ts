import type { ModuleScope } from '../names/module-scope.ts';
import { textOf } from '../syntax/name.ts';

/** The names in scope that start with `prefix`, in order. Qualified ones count once a dot is typed. */
export function completions(scope: ModuleScope | null, prefix: string): string[] {
  const spellings = (scope?.allSources ?? []).flatMap(({ names, qualifier, qualifiedOnly }) => {
    const texts = names.entities().map(({ id }) => textOf(id));
    if (prefix.includes('.')) return texts.map((text) => `${qualifier}.${text}`);
    return qualifiedOnly ? [] : texts;
  });
  return [...new Set(spellings)].filter((spelling) => spelling.startsWith(prefix)).sort();
}
