/** `:load`, `:reload` and `:module`. */
import type { SourceFile } from '../api.ts';
import { spokenCount } from '../diagnostics/message.ts';
import { Loader } from '../driver/loader.ts';
import { wholeImport } from '../names/imports.ts';
import { START_OF_FILE } from '../syntax/span.ts';
import type { Exchange, Prompt } from './prompt.ts';

const MODULE_NAME = /^\p{Lu}[\p{L}\p{N}_']*(?:\.\p{Lu}[\p{L}\p{N}_']*)*$/u;

async function findTarget({ options }: Prompt, target: string): Promise<SourceFile | null> {
  const module = MODULE_NAME.test(target) ? await options.findModule?.(target) : null;
  if (module) return module;
  const paths = /\.l?hs$/.test(target) ? [target] : [`${target}.hs`, `${target}.lhs`];
  for (const path of paths) {
    const source = await options.findFile?.(path);
    if (source) return source;
  }
  return null;
}

async function loadTarget(prompt: Prompt, exchange: Exchange, target: string): Promise<void> {
  const source = await findTarget(prompt, target);
  if (source === null) {
    await prompt.workspace.reset(null);
    if (!MODULE_NAME.test(target)) return prompt.fail(exchange, '49196', [`Can't find ${target}`]);
    return prompt.fail(exchange, '82272', [`module ‘${target}’ cannot be found locally`]);
  }
  const options = { ...prompt.options, types: false, settings: prompt.fileSettings };
  const loader = new Loader(prompt.libraries, options);
  const root = await loader.load(source);
  prompt.report(exchange, loader.diagnostics, loader.sources);
  const program = root?.compiled ? { root, others: loader.loaded } : null;
  await prompt.workspace.reset(program);
  if (!prompt.options.verbose) return;
  const count = spokenCount(program === null ? 0 : loader.sources.length, 'module');
  prompt.print(`${program === null ? 'Failed' : 'Ok'}, ${count} loaded.`);
}

/** With no target, unloads everything. */
export async function load(prompt: Prompt, exchange: Exchange, targets: string[]): Promise<void> {
  if (targets.length > 1) {
    return prompt.complain('Thunkbook loads one file at a time, with the modules that it imports.');
  }
  prompt.target = targets.at(0)?.replace(/^\*/, '') ?? null;
  if (prompt.target === null) await prompt.workspace.reset(null);
  else await loadTarget(prompt, exchange, prompt.target);
}

export async function reload(prompt: Prompt, exchange: Exchange): Promise<void> {
  if (prompt.target === null) await prompt.workspace.reset(prompt.workspace.program);
  else await loadTarget(prompt, exchange, prompt.target);
}

/** `:module + A B` adds imports, `:module - A` removes them, and `:module A` replaces them all. */
export async function changeModules(
  prompt: Prompt,
  exchange: Exchange,
  text: string,
): Promise<void> {
  const { workspace } = prompt;
  const sign = /^[+-]/.exec(text)?.[0] ?? '';
  const names = text.slice(sign.length).replaceAll('*', ' ').split(/\s+/).filter(Boolean);
  if (!names.every((name) => MODULE_NAME.test(name))) {
    return prompt.complain('syntax:  :module [+/-] [*]M1 ... [*]Mn');
  }
  const everything = workspace.imports.map(({ module }) => module);
  const removed = sign === '' ? everything : sign === '-' ? names : [];
  for (const name of removed) workspace.removeImports(name);
  if (sign === '-') return;
  const imports = names.map((name) => wholeImport(name, false, START_OF_FILE));
  prompt.report(exchange, await workspace.addImports(imports));
}
