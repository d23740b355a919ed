/** A GHCi session: tells commands from Haskell, and counts lines for the messages. */
import type { Compilation, Reply, RunOptions, Session, SessionOptions } from '../api.ts';
import { crashDiagnostic } from '../driver/compile-unit.ts';
import type { Program } from '../driver/interpreter.ts';
import { LibraryError } from '../driver/libraries.ts';
import type { Libraries } from '../driver/libraries.ts';
import { readInputLine } from '../runtime/run.ts';
import type { World } from '../runtime/world.ts';
import { lex } from '../syntax/lexer/lexer.ts';
import type { Token } from '../syntax/lexer/token.ts';
import { runCommand } from './commands.ts';
import { completions } from './completions.ts';
import { evaluateHaskell } from './evaluate.ts';
import { Prompt, UnreadableFile } from './prompt.ts';
import type { Exchange, Fragment } from './prompt.ts';
import { PROMPT_FILE } from './workspace.ts';

const BLOCK = /^(\s*:\{[ \t\r]*\n)([^]*?)\n?(?<=\n)[ \t]*:\}\s*$/;
const BLOCK_OPENING = /^\s*:\{\s*$/m;
const MICROSECONDS = 1e6;

export interface SessionSetUp {
  world: World;
  options: SessionOptions;
  libraries: Libraries;
  programOf: (compilation: Compilation) => Program;
}

/** GHCi asks its lexer alone, to which even `let x = 1 in x` leaves a block open. */
function hasOpenLayout(line: string): boolean {
  const { tokens } = lex(line, new Set());
  const opens = ({ type }: Token, index: number): boolean =>
    ['let', 'do', 'of', 'where'].includes(type) && tokens[index + 1].type !== '{';
  return !line.trimStart().startsWith(':') && tokens.some(opens);
}

async function dispatch(prompt: Prompt, exchange: Exchange, input: Fragment): Promise<void> {
  const text = input.text.trimStart();
  if (text === '') return;
  if (BLOCK_OPENING.exec(text)?.index === 0) {
    return prompt.complain('user error (unterminated multiline command :{ .. :})');
  }
  const offset = input.offset + input.text.length - text.length;
  if (text.startsWith(':')) return runCommand(prompt, exchange, { text, offset });
  const start = prompt.world.clock.now();
  await evaluateHaskell(prompt, exchange, input);
  if (!prompt.switches.has('+s')) return;
  prompt.print(`(${((prompt.world.clock.now() - start) / MICROSECONDS).toFixed(2)} secs)`);
}

export async function openSession(setUp: SessionSetUp): Promise<Session> {
  const prompt = new Prompt(setUp.world, setUp.libraries, setUp.options);
  await prompt.workspace.reset(null);
  let linesRead = 0;

  async function evaluate(input: string, options: RunOptions = {}): Promise<Reply> {
    const block = BLOCK.exec(input);
    const fragment = { text: block?.[2] ?? input, offset: block?.[1].length ?? 0 };
    const reply: Reply = { diagnostics: [], names: [], outcome: 'done' };
    const exchange = { line: linesRead + (block ? 2 : 1), options, reply };
    linesRead += input.split('\n').length;
    try {
      await dispatch(prompt, exchange, fragment);
    } catch (error) {
      if (error instanceof LibraryError) throw error;
      if (error instanceof UnreadableFile) prompt.complain(error.message);
      else prompt.report(exchange, [crashDiagnostic(error, PROMPT_FILE)]);
    }
    return reply;
  }

  return {
    evaluate,
    load: (compilation) => prompt.workspace.reset(setUp.programOf(compilation)),
    readLine: () => readInputLine(prompt.workspace.linked.runtime),
    opensBlock: (line) => prompt.switches.has('+m') && hasOpenLayout(line),
    promptText: () => prompt.text,
    complete: (prefix) => completions(prompt.workspace.scope, prefix),
  };
}
