/** Our own one-line hints about names. GHC has no counterpart to these. */
import type { Meaning } from '../../names/module-scope.ts';
import { isConstructorText } from '../../syntax/lexer/characters.ts';
import { textOf } from '../../syntax/name.ts';
import type { Name } from '../../syntax/name.ts';
import { prefixName } from '../../syntax/printer/index.ts';
import type { NameContext } from './context.ts';
import { principalSource } from './provenance.ts';
import { isTypeRole } from './similar-names.ts';
import type { MissingName } from './similar-names.ts';

const MOST_MODULES = 3;

/** What other languages write, and what Haskell does. */
const FROM_OTHER_LANGUAGES: ReadonlyMap<string, string> = new Map([
  ['!=', '/='],
  ['%', '`mod`'],
  ['true', 'True'],
  ['false', 'False'],
  ['None', 'Nothing'],
  ['Some', 'Just'],
  ['len', 'length'],
  ['println', 'putStrLn'],
  ['toString', 'show'],
  ['Boolean', 'Bool'],
]);

export function missingNameHint(missing: MissingName, context: NameContext): string | null {
  const { name, role } = missing;
  if (role === 'typeVariable') {
    return `Nothing binds ‘${name.text}’ here: add it to the parameters, or to the forall.`;
  }
  return wrongNamespaceHint(missing, context) ?? importHint(name, context) ?? habitHint(name);
}

function wrongNamespaceHint({ name, role }: MissingName, { scope }: NameContext): string | null {
  if (!isConstructorText(name.text)) return null;
  const isType = isTypeRole(role);
  const other = scope.lookup(isType ? 'value' : 'type', name.qualifier, name.text).at(0)?.entity;
  if (!other) return null;
  if (!isType) return `‘${name.text}’ is a type. A value is built, and matched, by a constructor.`;
  const owner = other.parent === undefined ? '' : `; its type is ‘${textOf(other.parent)}’`;
  return `‘${name.text}’ is a constructor, not a type${owner}.`;
}

function importHint(name: Name, { scope, libraryIndex }: NameContext): string | null {
  const { qualifier } = name;
  if (scope.allSources.some((source) => source.qualifier === qualifier)) return null;
  const modules = libraryIndex?.(name.text) ?? [];
  if (modules.length === 0) return null;
  if (qualifier !== null) return qualifiedImportHint(qualifier, modules);
  const [best, ...others] = modules.slice(0, MOST_MODULES);
  const also = others.length > 0 ? ` It is also in ${others.join(' and ')}.` : '';
  const item = isConstructorText(name.text) ? '' : ` (${prefixName(name)})`;
  return `‘import ${best}${item}’ would bring ‘${name.text}’ into scope.${also}`;
}

/** `Map.lookup` and `M.lookup` most likely mean the module whose last part begins that way. */
function qualifiedImportHint(qualifier: string, modules: readonly string[]): string {
  if (modules.includes(qualifier)) return `Add ‘import qualified ${qualifier}’.`;
  const abbreviates = (module: string): boolean =>
    module.split('.').some((part, index) => index > 0 && part.startsWith(qualifier));
  const module = modules.find(abbreviates) ?? modules[0];
  return `Add an import such as ‘import qualified ${module} as ${qualifier}’.`;
}

function habitHint({ qualifier, text }: Name): string | null {
  const spelling = qualifier === null ? FROM_OTHER_LANGUAGES.get(text) : undefined;
  return spelling === undefined ? null : `Haskell writes ${spelling} for this.`;
}

export function ambiguityHint(name: Name, meanings: readonly Meaning[]): string | null {
  const sources = meanings.flatMap((meaning) => principalSource(meaning) ?? []);
  const imports = sources.filter((source) => source.imported);
  if (name.qualifier !== null || imports.length === 0) return null;
  if (imports.length < sources.length) {
    const hiding = `import ${imports[0].module} hiding (${prefixName(name)})`;
    return `Rename your ‘${name.text}’, or hide the other with ‘${hiding}’.`;
  }
  const { module, qualifier } =
    imports.findLast((source) => source.module !== 'Prelude') ?? imports[0];
  return `Write ‘${qualifier}.${name.text}’, or import ${module} qualified so that its names do not clash.`;
}
