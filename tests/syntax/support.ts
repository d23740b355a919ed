import { syntaxDiagnostics } from '../../src/haskell/diagnostics/syntax/index.ts';
import { renderFlat } from '../../src/haskell/syntax/document-layout.ts';
import { parseModule } from '../../src/haskell/syntax/parse.ts';
import { SyntaxPrinter } from '../../src/haskell/syntax/printer/index.ts';

export const SETTINGS = [
  'LambdaCase',
  'MultiWayIf',
  'ViewPatterns',
  'RecordWildCards',
  'ParallelListComp',
  'RecursiveDo',
];

export function diagnose(source: string) {
  const { module, problems } = parseModule(source);
  return syntaxDiagnostics(problems, { file: 'Main.hs', flags: module?.flags ?? [] });
}

export function declarationsOf(source: string, settings = SETTINGS) {
  const { module, problems } = parseModule(source, { settings });
  if (module === null) throw new Error(`${JSON.stringify(problems.at(-1))} in:\n${source}`);
  return module.declarations;
}

/** A module of bindings on one line, with the braces and semicolons that layout stood for. */
export function withBraces(source: string, settings = SETTINGS): string {
  const printer = new SyntaxPrinter({ braces: true });
  return declarationsOf(source, settings)
    .map((declaration) => renderFlat(printer.binding(declaration)))
    .join('; ');
}

/** A tree without its positions, and without the spelling of its strings, whose gaps get closed up. */
export function shapeOf(tree: unknown): unknown {
  const json = JSON.stringify(tree, (key, value) => {
    if (key === 'span') return undefined;
    if (value?.kind === 'string') return value.value;
    if (key === 'wildcard') return value !== null;
    return typeof value === 'bigint' ? String(value) : value;
  });
  return JSON.parse(json);
}
