import type { Interpreter } from '../../haskell/index.ts';
import type { Example } from '../example.ts';
import type { Ending, Message, NameType } from '../outcome.ts';
import { type CompiledProgram, pageModules, toMessage } from './compile-example.ts';
import type { Printed, Sandbox } from './sandbox.ts';

/** What one input did. Offsets and lines refer to the input. */
export interface Answer {
  /** Errors are in here too, as GHCi prints them. */
  printed: Printed;
  messages: Message[];
  names: NameType[];
  /** Null when the input ran to its end, even if that was an error. */
  interruption: Ending | null;
  hasQuit: boolean;
}

/** A GHCi prompt in an example's world. */
export interface LiveSession {
  /** One line, or a whole `:{ … :}` block with those two lines. */
  evaluate(input: string, signal?: AbortSignal): Promise<Answer>;
}

/** Opens a session, with `loaded` in scope if it is given. */
export async function openLiveSession(
  interpreter: Interpreter,
  example: Example,
  sandbox: Sandbox,
  { loaded, types }: { loaded: CompiledProgram | null; types: boolean },
): Promise<LiveSession> {
  const session = await interpreter.openSession(sandbox.world, { ...pageModules(example), types });
  if (loaded) await session.load(loaded.compilation);
  return {
    async evaluate(input, signal) {
      const { result, printed, interruption } = await sandbox.record(
        (options) => session.evaluate(input, options),
        (reply) => reply.outcome,
        signal,
      );
      return {
        printed,
        messages: result.diagnostics.map((found) =>
          toMessage(found, { name: null, source: input }),
        ),
        names: result.names.map(({ span: { start, end }, ...name }) => ({ ...name, start, end })),
        interruption,
        hasQuit: result.outcome === 'quit',
      };
    },
  };
}
