/** `hPutStr`, which walks a lazy list and so may have to stop and go on at any cell. */
import { LINE_BUFFERING, NO_BUFFERING, type Handle } from '../../handles/handle.ts';
import { LINE_FEED } from '../../handles/output-buffer.ts';
import { FRAME_WORDS } from '../../machine/evaluation.ts';
import { NIL } from '../../machine/lists.ts';
import type { Machine } from '../../machine/machine.ts';
import { control } from '../../machine/primitive.ts';
import type { ResumePoint } from '../../machine/thread.ts';
import { TRUE, UNIT, type Pair, type Result, type Value } from '../../machine/values.ts';
import { ioException } from './io-effect.ts';

/** As in GHC, the characters that reach a buffered handle together, or not at all. */
const BATCH = 2047;

interface Job {
  handle: Handle;
  endLine: boolean;
  /** The characters not yet in a buffered handle, or null for an unbuffered one. */
  batch: number[] | null;
}

/** `Handle -> String -> Bool -> IO ()`, where the flag adds a line feed. */
export const putString = control(
  (machine: Machine, depth: number, handle: Handle, text: Value, endLine: Value) => {
    const batch = handle.buffering === NO_BUFFERING ? null : [];
    return proceed(machine, depth, { handle, endLine: endLine === TRUE, batch }, text);
  },
  { modes: ['value', 'lazy'] },
);

const PROCEED: ResumePoint = {
  resume: (depth: number, _ignored: Value, machine: Machine, job: Job, rest: Value) =>
    proceed(machine, depth, job, rest),
};

function proceed(machine: Machine, depth: number, job: Job, text: Value): Result {
  let location = 'hPutStr';
  try {
    job.handle.writer();
    location = job.batch ? 'commitBuffer' : 'hPutChar';
    const rest = putCharacters(machine, depth - 4 * FRAME_WORDS, job, text);
    if (rest === null) finish(job);
    job.handle.written();
    return rest === null ? UNIT : machine.save(PROCEED, machine, job, rest);
  } catch (thrown) {
    return machine.raise(ioException(thrown, location, job.handle));
  }
}

/** Null at the end of the text. Otherwise the stack is unwinding, and this is what is left. */
function putCharacters(machine: Machine, depth: number, job: Job, text: Value): Value | null {
  const { evaluate } = machine.evaluation;
  const { output, buffering } = job.handle;
  const { batch } = job;
  let rest = text;
  while (--machine.fuel >= 0) {
    const cell = evaluate(depth, rest) as Pair | typeof NIL | undefined;
    if (cell === NIL) return null;
    if (cell === undefined) break;
    const code = (typeof cell.a === 'number' ? cell.a : evaluate(depth, cell.a)) as
      number | undefined;
    if (code === undefined) break;
    rest = cell.b;
    if (batch === null) output.putCharacter(code);
    else if (batch.push(code) >= BATCH || (code === LINE_FEED && buffering === LINE_BUFFERING)) {
      commit(job.handle, batch);
    }
  }
  return rest;
}

function finish({ handle, batch, endLine }: Job): void {
  if (batch) commit(handle, batch);
  if (endLine) handle.output.putCharacter(LINE_FEED);
}

function commit({ output }: Handle, batch: number[]): void {
  for (const code of batch) output.putCharacter(code);
  batch.length = 0;
}
