/** Gathers the REPL's lines into inputs. */
import type { Session } from '../haskell/index.ts';

/** On a terminal, Ctrl-D gives `end` and Ctrl-C `interrupt`. */
export type Typed = { line: string } | 'end' | 'interrupt';

export type LineReader = (continuing: boolean) => Promise<Typed>;

/** One line, or the lines from `:{` to `:}`. Null at the end of the input. */
export async function readInput(readLine: LineReader): Promise<string | null> {
  const lines: string[] = [];
  for (;;) {
    const typed = await readLine(lines.length > 0);
    if (typed === 'interrupt') return '';
    if (typed === 'end') return lines.length > 0 ? lines.join('\n') : null;
    lines.push(typed.line);
    if (lines[0].trim() !== ':{' || typed.line.trim() === ':}') return lines.join('\n');
  }
}

/** Evaluates what the session's own world has on its standard input, as when a file is piped in. */
export async function evaluateAllInput(session: Session): Promise<void> {
  const readLine: LineReader = async () => {
    const line = await session.readLine();
    return line === null ? 'end' : { line: line.replace(/\r$/, '') };
  };
  for (let input; (input = await readInput(readLine)) !== null;) {
    if ((await session.evaluate(input)).outcome === 'quit') return;
  }
}
