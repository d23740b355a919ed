/** `thunkbook repl`. */
import { createInterpreter } from '../haskell/index.ts';
import type { Session, World } from '../haskell/index.ts';
import { readLibrary } from '../node/libraries.ts';
import { createMachineWorld } from '../node/machine-world.ts';
import { evaluateAllInput, readInput } from './read-input.ts';
import type { LineReader } from './read-input.ts';
import { findSourceFile, moduleFinder } from './source-files.ts';
import { Terminal } from './terminal.ts';

export interface ReplArguments {
  /** A file to load first. */
  file: string | null;
  optimise: boolean;
  version: string;
}

const PROGRAM = { programName: '<interactive>', arguments: [] };

async function openSession(
  world: World,
  { file, optimise }: ReplArguments,
  onTerminal: boolean,
): Promise<Session> {
  const session = await createInterpreter(readLibrary).openSession(world, {
    findModule: moduleFinder(['.']),
    findFile: findSourceFile,
    optimise,
    hints: onTerminal,
    verbose: onTerminal,
  });
  if (file !== null) await session.evaluate(`:load "${file}"`);
  return session;
}

/** A world whose programs read through the line editor, with their own unfinished line as its prompt. */
function terminalWorld(terminal: Terminal): World & { takeOpenLine: () => string } {
  let openLine = '';
  const takeOpenLine = (): string => {
    const line = openLine;
    openLine = '';
    return line;
  };
  const world = createMachineWorld({
    ...PROGRAM,
    readInput: async () => {
      const typed = await terminal.read(takeOpenLine(), { remember: false });
      if (typed === 'end') return null;
      return Buffer.from(typed === 'interrupt' ? '' : `${typed.line}\n`);
    },
  });
  const write: World['write'] = (stream, bytes) => {
    const text = openLine + Buffer.from(bytes).toString();
    openLine = text.slice(text.lastIndexOf('\n') + 1).slice(-process.stdout.columns);
    world.write(stream, bytes);
  };
  return { ...world, write, takeOpenLine };
}

async function replOnTerminal(options: ReplArguments): Promise<void> {
  let evaluation = new AbortController();
  const terminal: Terminal = new Terminal({
    complete: (prefix) => session.complete(prefix),
    interrupt: () => evaluation.abort(),
  });
  const world = terminalWorld(terminal);
  console.log(`Thunkbook ${options.version}, which follows GHCi 9.6.6.  :? for help`);
  const session = await openSession(world, options, true);
  const readLine: LineReader = (continuing) =>
    terminal.read(world.takeOpenLine() + (continuing ? 'ghci| ' : session.promptText()), {
      remember: true,
    });
  for (let input; (input = await readInput(session, readLine)) !== null;) {
    evaluation = new AbortController();
    const { outcome } = await session.evaluate(input, { signal: evaluation.signal });
    if (outcome === 'quit') break;
    if (outcome === 'stopped') world.write('stdout', Buffer.from('Interrupted.\n'));
  }
  terminal.close();
  console.log('Leaving Thunkbook.');
}

/** Gives the exit code. */
export async function runRepl(options: ReplArguments): Promise<number> {
  if (process.stdin.isTTY) await replOnTerminal(options);
  else await evaluateAllInput(await openSession(createMachineWorld(PROGRAM), options, false));
  return 0;
}
