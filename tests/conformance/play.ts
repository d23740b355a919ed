/** Runs programs and GHCi sessions in this process, as the command line would in an empty folder. */
import { evaluateAllInput } from '../../src/cli/read-input.ts';
import {
  createInterpreter,
  createMemoryWorld,
  renderDiagnostics,
} from '../../src/haskell/index.ts';
import { readLibrary } from '../../src/node/libraries.ts';
import type { Behaviour } from './essence.ts';

export interface PlayOptions {
  stdin?: string;
  optimise?: boolean;
  /** Source files by path, for imports and `:load`. */
  files?: Record<string, string>;
}

export const interpreter = createInterpreter(readLibrary);

function setUp({ stdin, optimise, files = {} }: PlayOptions) {
  const behaviour: Behaviour = { stdout: '', stderr: '', exit: 0 };
  const world = createMemoryWorld({
    stdin,
    files,
    onOutput: (stream, text) => {
      behaviour[stream] += text;
    },
  });
  const findFile = (name: string) => (name in files ? { name, text: files[name] } : null);
  const findModule = (module: string) => findFile(`${module.replaceAll('.', '/')}.hs`);
  return { behaviour, world, options: { optimise, findFile, findModule } };
}

export async function playProgram(text: string, given: PlayOptions = {}): Promise<Behaviour> {
  const { behaviour, world, options } = setUp({
    ...given,
    files: { ...given.files, 'Main.hs': text },
  });
  const compilation = await interpreter.compile({ name: 'Main.hs', text }, options);
  behaviour.stderr = renderDiagnostics(compilation.diagnostics, compilation.sources);
  if (!compilation.ok) return { ...behaviour, exit: 1 };
  const result = await interpreter.run(compilation, world);
  return { ...behaviour, exit: result.kind === 'exited' ? result.code : result.kind };
}

export async function playSession(input: string, given: PlayOptions = {}): Promise<Behaviour> {
  const { behaviour, world, options } = setUp({ ...given, stdin: input });
  await evaluateAllInput(await interpreter.openSession(world, options));
  return behaviour;
}
