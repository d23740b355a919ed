#!/usr/bin/env node
/** The `thunkbook` command. Each subcommand is loaded only when it is asked for. */
import manifest from '../../package.json' with { type: 'json' };
import { UnreadableSource } from './source-files.ts';

const HELP = `Usage: thunkbook COMMAND

  check [OPTION...] [PATH...]    Check the examples in Markdown and MDX files (see check --help)
  run [-O0] FILE [ARGUMENT...]   Run a Haskell program, like runghc
  repl [-O0] [FILE]              Start a session, like ghci

  -O0         Leave the optimiser out
  --help      Show this text
  --version   Show the version`;

const WRONG_CALL = 2;

function wrongCall(reason: string): number {
  console.error(`${reason}\n\n${HELP}`);
  return WRONG_CALL;
}

/** A program's threads may still be waiting for input, so these end the process themselves. */
async function interpret(command: 'run' | 'repl', words: string[]): Promise<number> {
  const optimise = words.at(0) !== '-O0';
  const [file = null, ...rest] = optimise ? words : words.slice(1);
  if (file === '--help' || file === '-h') return dispatch([file]);
  if (file?.startsWith('-')) return wrongCall(`Unknown option ${file}.`);
  if (command === 'repl') {
    if (rest.length > 0) return wrongCall('repl loads one file, with the modules that it imports.');
    const { runRepl } = await import('./repl.ts');
    return process.exit(await runRepl({ file, optimise, version: manifest.version }));
  }
  if (file === null) return wrongCall('run needs a file.');
  const { runFile } = await import('./run.ts');
  return process.exit(await runFile({ file, programArguments: rest, optimise }));
}

async function dispatch([command, ...words]: string[]): Promise<number> {
  switch (command) {
    case 'check':
      return (await import('./check.ts')).runCheck(words);
    case 'run':
    case 'repl':
      return interpret(command, words);
    case '--version':
      console.log(manifest.version);
      return 0;
    case '--help':
    case '-h':
    case 'help':
      console.log(HELP);
      return 0;
    default:
      return wrongCall(command ? `Unknown command ${command}.` : 'A command is needed.');
  }
}

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(error instanceof UnreadableSource ? message : `thunkbook: ${message}`);
  process.exitCode = error instanceof UnreadableSource ? 1 : WRONG_CALL;
}
