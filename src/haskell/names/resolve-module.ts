/** Name resolution: from a parsed module to one in which every name has its id. */
import type { Command, Declaration, Import, Module } from '../syntax/module-tree.ts';
import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import { NO_SPAN } from '../syntax/span.ts';
import type { Bindings } from '../syntax/tree.ts';
import { warningLevel } from '../syntax/warning-level.ts';
import { isBinding, resolveBindings } from './bindings.ts';
import { builtinEntity } from './builtin-syntax.ts';
import { resolveUnordered, sortDeclarations } from './declarations.ts';
import { resolveExports } from './exports.ts';
import { importsOf, importSource, moduleSpan, wholeImport } from './imports.ts';
import { NameTable } from './module-interface.ts';
import type { Entity, ModuleInterface } from './module-interface.ts';
import { isWritten, ModuleScope } from './module-scope.ts';
import type { NameSource } from './module-scope.ts';
import { byPosition } from './problems.ts';
import type { NameProblem } from './problems.ts';
import { qualifiersIn, resolveCommand } from './prompt.ts';
import type { Prompt } from './prompt.ts';
import type { ResolvedModule } from './resolved-module.ts';
import { Resolver } from './resolver.ts';
import { TopLevel } from './top-level.ts';
import { resolveTypeGroups } from './type-groups.ts';

export { importsOf, qualifiersIn };

export interface ResolveOptions {
  /** The file's name, as messages give it. */
  file: string;
  /** By module: those of `importsOf`, and at the prompt any of `qualifiersIn`. */
  interfaces: ReadonlyMap<string, ModuleInterface>;
  prompt?: Prompt;
}

export interface Resolution {
  /** Fit for the type checker only if there are no `problems`. */
  resolved: ResolvedModule;
  exports: ModuleInterface;
  scope: ModuleScope;
  problems: NameProblem[];
  warnings: NameProblem[];
  /** Errors in the export list or about `main`. GHC gives them only if type checking finds none. */
  lateProblems: NameProblem[];
}

/** Resolves a module's names, updating its tree in place. */
export function resolveModule(module: Module, options: ResolveOptions): Resolution {
  const name = options.prompt?.name ?? module.header?.name ?? 'Main';
  const own = new NameTable();
  const importProblems: NameProblem[] = [];
  const scope = openScope(module, options, ownSource(name, options.file, own), importProblems);
  scope.starIsType = module.extensions.has('StarIsType');
  const resolver = new Resolver({
    moduleName: name,
    extensions: module.extensions,
    scope,
    warnOfShadowing: warningLevel(module.flags, 'name-shadowing', 'all') !== 'off',
  });
  const body = resolveBody(resolver, module, own, options.prompt?.command ?? null);
  attachNotices(module, own);
  const exportList = module.header?.exports;
  const entities = exportList ? resolveExports(resolver, exportList) : own.entities();
  const exportProblems = resolver.takeProblems();
  if (exportProblems.length === 0) checkMain(resolver, module, body.resolved.main, entities);
  return {
    resolved: body.resolved,
    exports: { entities },
    scope,
    problems: importProblems.length > 0 ? importProblems : body.problems,
    warnings: resolver.warnings.sort(byPosition),
    lateProblems: [...exportProblems, ...resolver.takeProblems()],
  };
}

function attachNotices({ notices = [] }: Module, own: NameTable): void {
  for (const { names, text: notice } of notices) {
    const entities = names.flatMap(({ text }) => [
      ...own.all('value', text),
      ...own.all('type', text),
    ]);
    for (const entity of entities) entity.notice = notice;
  }
}

function ownSource(module: string, file: string, names: NameTable): NameSource {
  return { module, file, qualifier: module, qualifiedOnly: false, names, imported: null };
}

function openScope(
  module: Module,
  { file, interfaces, prompt }: ResolveOptions,
  own: NameSource,
  problems: NameProblem[],
): ModuleScope {
  const open = (declaration: Import): NameSource => {
    const exports = interfaces.get(declaration.module);
    if (!exports) throw new Error(`The interface of ${declaration.module} was not given.`);
    return importSource(declaration, exports, file, problems);
  };
  const imports = (prompt?.outer ? module.imports : importsOf(module)).map(open);
  if (!prompt) return new ModuleScope([...imports, own]);
  const sources = [...(prompt.outer?.sources ?? []), ...imports];
  const unimported = qualifiersIn(module, prompt.command)
    .filter((qualifier) => interfaces.has(qualifier))
    .map((qualifier) => open(wholeImport(qualifier, true, NO_SPAN)));
  const written = sources.filter(isWritten);
  return new ModuleScope(
    [...written, ...unimported],
    [own, ...(prompt.outer?.promptSources ?? [])],
  );
}

/** `let` at the prompt declares its bindings, just as they would be declared without it. */
function splitInput(module: Module, command: Command | null): [Declaration[], Command | null] {
  if (command?.kind !== 'statement' || command.statement.kind !== 'let') {
    return [module.declarations, command];
  }
  return [[...module.declarations, ...command.statement.bindings.declarations], null];
}

function resolveBody(
  resolver: Resolver,
  module: Module,
  own: NameTable,
  input: Command | null,
): { resolved: ResolvedModule; problems: NameProblem[] } {
  const [declarations, command] = splitInput(module, input);
  const { values, types, kindSignatures, unordered } = sortDeclarations(declarations);
  const topLevel = new TopLevel(resolver, own, declarations);
  topLevel.declareTypes(declarations);
  const declared = topLevel.declareBindings(values.filter(isBinding));
  const fixities = topLevel.resolveFixities();
  const typeGroups = resolveTypeGroups(resolver, types, kindSignatures);
  const bindings: Bindings = { declarations: values, groups: [] };
  // GHC gathers top-level bindings backwards, and so checks unrelated ones in the order of the source.
  resolveBindings(resolver, bindings, declared.toReversed());
  resolveUnordered(resolver, unordered);
  if (command) resolveCommand(resolver, command, topLevel);
  const resolved: ResolvedModule = {
    name: resolver.moduleName,
    span: moduleSpan(module),
    flags: module.flags,
    extensions: module.extensions,
    typeGroups,
    kindSignatures,
    ...unordered,
    bindings,
    fixities,
    main: findMain(resolver, own),
    command,
    isValueInScope: (id) =>
      builtinEntity('value', textOf(id)) !== null || resolver.scope.find('value', id) !== null,
    freshId: (text) => resolver.freshId(text),
  };
  return { resolved, problems: withoutConsequences(resolver.takeProblems()) };
}

/** Like GHC, says no more after a name has been declared twice: the rest may follow from that. */
function withoutConsequences(problems: NameProblem[]): NameProblem[] {
  const duplicates = problems.filter((problem) => problem.kind === 'multipleDeclarations');
  return duplicates.length > 0 ? duplicates : problems;
}

function findMain(resolver: Resolver, own: NameTable): Id | null {
  if (resolver.scope.promptSources.length > 0) return null;
  if (resolver.moduleName !== 'Main') return own.get('value', 'main')?.id ?? null;
  const imported = resolver.scope.lookup('value', null, 'main').at(0)?.entity;
  return (own.get('value', 'main') ?? imported)?.id ?? null;
}

/** A file with no header may be loaded without `main`; `module Main` may not (Report 5). */
function checkMain(resolver: Resolver, module: Module, main: Id | null, exported: Entity[]): void {
  if (module.header?.name !== 'Main' || exported.some((entity) => entity.id === main)) return;
  const span = moduleSpan({ ...module, header: null });
  resolver.report({
    kind: 'noMain',
    span,
    module: 'Main',
    reason: main ? 'unexported' : 'undefined',
  });
}
