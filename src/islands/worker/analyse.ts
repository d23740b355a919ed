import { type Example, runExample } from '../../examples/index.ts';
import type { Interpreter } from '../../haskell/index.ts';
import { type Analysis, OUTPUT_LIMIT } from './protocol.ts';

/**
 * The errors and types of an example. A module is only checked. A transcript has to be played,
 * since each input depends on the last, so it gets the short budget of an endless example.
 */
export async function analyse(interpreter: Interpreter, example: Example): Promise<Analysis> {
  const { outcome } = await runExample(
    interpreter,
    { ...example, endless: true },
    { types: true, checkOnly: example.kind === 'module', limits: { output: OUTPUT_LIMIT } },
  );
  const { ending, messages, names, signatures } = outcome;
  if (ending.kind === 'crashed') throw new Error(ending.reason);
  return { messages, names, signatures };
}
