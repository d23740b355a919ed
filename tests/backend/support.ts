import { Linker } from '../../src/haskell/codegen/linker.ts';
import { closureOf, codeOf } from '../../src/haskell/driver/compiled-module.ts';
import { Libraries } from '../../src/haskell/driver/libraries.ts';
import { Loader } from '../../src/haskell/driver/loader.ts';
import { Machine } from '../../src/haskell/runtime/machine/machine.ts';
import { readLibrary } from '../../src/node/libraries.ts';

const libraries = new Libraries(readLibrary);

/** Compiles a module that does no input or output, and gives a bare machine to run it on. */
export async function load(text: string, { optimise = true } = {}) {
  const loader = new Loader(libraries, { optimise });
  const root = await loader.load({ name: 'Test.hs', text: `module Test where\n${text}` });
  if (!root?.compiled) throw new Error(loader.diagnostics[0].message.join('\n'));
  const modules = closureOf([root.compiled]);
  const machine = new Machine();
  const code: string[] = [];
  const linker = new Linker({
    machine,
    context: {},
    lookup: (id) => codeOf(modules, id),
    onCode: (piece) => code.push(piece),
  });
  return { machine, linker, code, value: (name: string) => linker.value(`Test:${name}`) };
}
