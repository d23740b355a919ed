import type { Ending, LimitName } from '../../examples/index.ts';
import { type Failure, OUTPUT_LIMIT, type RunReport } from '../worker/protocol.ts';

/** The value of an example's `data-state`. docs/reading.md says what each one means. */
export type State =
  | 'idle'
  | 'running'
  | 'waiting'
  | 'matches'
  | 'differs'
  | 'finished'
  | 'rejected'
  | 'stopped'
  | 'failed';

export interface Status {
  state: State;
  /** A few words, shown beside the Run button. */
  text: string;
  /** A sentence for the console, where a few words are not enough. */
  notice?: string;
}

export const IDLE: Status = { state: 'idle', text: '' };
export const LOADING: Status = { state: 'running', text: 'Loading…' };
export const RUNNING: Status = { state: 'running', text: 'Running…' };
export const WAITING: Status = { state: 'waiting', text: 'Waiting for input' };

const STOPPED: Status = { state: 'stopped', text: 'Stopped' };

const LIMIT_NOTICES: Record<LimitName, string> = {
  output: `The output reached its limit of ${OUTPUT_LIMIT.toLocaleString('en')} characters, so the program was stopped.`,
  memory: 'The program was using too much memory, so it was stopped.',
  time: 'The program took too long, so it was stopped.',
  source: 'This code is too long to be compiled here.',
  nesting: 'This code is nested too deeply to be compiled here.',
};

/** How a run went. `isAsOnPage` says that neither its code nor its input was changed. */
export function statusOfRun({ ending, matches }: RunReport, isAsOnPage: boolean): Status {
  const status = statusOfEnding(ending);
  if (!isAsOnPage || status.state === 'stopped' || status.state === 'failed') return status;
  if (!matches) return { state: 'differs', text: 'Not what the page shows' };
  return { ...status, state: 'matches', text: MATCHING[ending.kind] ?? 'Same result as the page' };
}

const MATCHING: Partial<Record<Ending['kind'], string>> = {
  rejected: 'Fails as the page says',
  compiled: 'Compiles',
};

/** How a run, or one input at the prompt, came to its end. */
export function statusOfEnding(ending: Ending): Status {
  switch (ending.kind) {
    case 'rejected':
      return { state: 'rejected', text: 'Does not compile' };
    case 'compiled':
      return { state: 'finished', text: 'Compiles' };
    case 'exited':
      return {
        state: 'finished',
        text: ending.code === 0 ? 'Finished' : `Exit code ${ending.code}`,
      };
    case 'unfinished':
      return {
        state: 'finished',
        text: 'Cut short',
        notice: 'It was still going, so it was cut short.',
      };
    case 'stopped':
      return STOPPED;
    case 'overLimit':
      return { ...STOPPED, notice: LIMIT_NOTICES[ending.limit] };
    case 'crashed':
      return statusOfFailure(ending);
  }
}

/** Why the worker gave no result. */
export function statusOfFailure(failure: Failure): Status {
  switch (failure.kind) {
    case 'terminated':
      return STOPPED;
    case 'notDownloaded':
      return {
        state: 'failed',
        text: 'Download failed',
        notice: 'The interpreter could not be downloaded. Check your connection, and try again.',
      };
    case 'crashed':
      return {
        state: 'failed',
        text: 'Interpreter fault',
        notice: `The interpreter failed, which is its fault and not your code's: ${failure.reason}`,
      };
  }
}
