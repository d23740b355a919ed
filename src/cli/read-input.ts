/** Gathers the REPL's lines into inputs. */
import type { Session } from '../haskell/index.ts';

/** On a terminal, Ctrl-D gives `end` and Ctrl-C `interrupt`. */
export type Typed = { line: string } | 'end' | 'interrupt';

export type LineReader = (continuing: boolean) => Promise<Typed>;

/** One line, the lines from `:{` to `:}`, or under `:set +m` a block. Null at the end of the input. */
export async function readInput(session: Session, readLine: LineReader): Promise<string | null> {
  const lines: string[] = [];
  for (;;) {
    const typed = await readLine(lines.length > 0);
    if (typed === 'interrupt') return '';
    if (typed === 'end') return lines.length > 0 ? lines.join('\n') : null;
    lines.push(typed.line);
    const closing = lines[0].trim() === ':{' ? ':}' : '';
    const isSingle = closing === '' && !session.opensBlock(lines[0]);
    if (isSingle || typed.line.trim() === closing) return lines.join('\n');
  }
}

/** Evaluates what the session's own world has on its standard input, as when a file is piped in. */
export async function evaluateAllInput(session: Session): Promise<void> {
  const readLine: LineReader = async () => {
    const line = await session.readLine();
    return line === null ? 'end' : { line: line.replace(/\r$/, '') };
  };
  for (let input; (input = await readInput(session, readLine)) !== null;) {
    if ((await session.evaluate(input)).outcome === 'quit') return;
  }
}
