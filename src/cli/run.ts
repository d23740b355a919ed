/** `thunkbook run`. */
import { basename, dirname } from 'node:path';
import { createInterpreter, renderDiagnostics } from '../haskell/index.ts';
import { readLibrary } from '../node/libraries.ts';
import { createMachineWorld } from '../node/machine-world.ts';
import { findSourceFile, moduleFinder } from './source-files.ts';

export interface RunArguments {
  file: string;
  programArguments: string[];
  optimise: boolean;
}

/** Gives the exit code. */
export async function runFile({ file, programArguments, optimise }: RunArguments): Promise<number> {
  const world = createMachineWorld({ programName: basename(file), arguments: programArguments });
  const writeError = (text: string): void => world.write('stderr', Buffer.from(text));
  const source = findSourceFile(file) ?? findSourceFile(`${file}.hs`);
  if (source === null) {
    writeError(`<no location info>: error: [GHC-49196] Can't find ${file}\n`);
    return 1;
  }
  const interpreter = createInterpreter(readLibrary);
  const findModule = moduleFinder([dirname(file), '.']);
  const compilation = await interpreter.compile(source, { findModule, optimise });
  const { diagnostics, sources } = compilation;
  if (diagnostics.length > 0) {
    writeError(renderDiagnostics(diagnostics, sources, { hint: world.isTerminal('stderr') }));
  }
  if (!compilation.ok) return 1;
  const result = await interpreter.run(compilation, world);
  return result.kind === 'exited' ? result.code : 1;
}
