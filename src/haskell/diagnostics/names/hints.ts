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
  return (
    wrongNamespaceHint(missing, context) ??
    habitHint(name) ??
    boundElsewhereHint(name, context) ??
    otherQualifierHint(missing, context) ??
    importHint(name, context)
  );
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

function boundElsewhereHint(
  { qualifier, text, span }: Name,
  { scope }: NameContext,
): string | null {
  const lines = scope.localBinders
    .filter((binder) => binder.text === text)
    .map((binder) => binder.span.line);
  if (qualifier !== null || lines.length === 0) return null;
  const nearest = lines.reduce((best, line) =>
    Math.abs(line - span.line) < Math.abs(best - span.line) ? line : best,
  );
  return `The ‘${text}’ of line ${nearest} is local to its own equation or block. Pass it as an argument, or return it.`;
}

function otherQualifierHint({ name, role }: MissingName, { scope }: NameContext): string | null {
  const namespace = isTypeRole(role) ? 'type' : 'value';
  const source = scope.sources.find(
    (other) => other.qualifiedOnly && other.names.get(namespace, name.text),
  );
  if (!source || scope.sources.some((other) => other.qualifier === name.qualifier)) return null;
  return `${source.module} is imported qualified, so its ‘${name.text}’ is written ‘${source.qualifier}.${name.text}’.`;
}

function importHint(name: Name, { scope, libraryIndex }: NameContext): string | null {
  const { qualifier } = name;
  if (scope.allSources.some((source) => source.qualifier === qualifier)) return null;
  const modules = libraryIndex?.(name.text) ?? [];
  if (modules.length === 0) return null;
  if (qualifier !== null) return qualifiedImportHint(qualifier, modules);
  const [best, ...rest] = modules;
  const others = rest
    .filter((module) => !/^GHC\.|\.Internal\b/.test(module))
    .slice(0, MOST_MODULES - 1);
  const also = others.length > 0 ? ` It is also in ${others.join(' and ')}.` : '';
  const item = isConstructorText(name.text) ? '' : ` (${prefixName(name)})`;
  return `‘import ${best}${item}’ would bring ‘${name.text}’ into scope.${also}`;
}

/** `Map.lookup` and `M.lookup` most likely mean the module whose second part begins that way. */
function qualifiedImportHint(qualifier: string, modules: readonly string[]): string {
  if (modules.includes(qualifier)) return `Add ‘import qualified ${qualifier}’.`;
  const abbreviates = (module: string): boolean =>
    module.split('.').at(1)?.startsWith(qualifier) ?? false;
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
