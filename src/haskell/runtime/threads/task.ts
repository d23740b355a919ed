import type { Thread } from '../machine/thread.ts';
import type { Transaction } from './transaction.ts';

/** What a task may wait for. The first four are in the order of GHC.Conc's `BlockReason`. */
export const WAIT_REASONS = ['mvar', 'thunk', 'throwTo', 'stm', 'input', 'time'] as const;

export type WaitReason = (typeof WAIT_REASONS)[number];

export interface Wait {
  reason: WaitReason;
  /** Takes the task off whatever would have woken it. */
  withdraw: () => void;
}

/** A thread of the machine, as the scheduler knows it. It is the value of a `ThreadId`. */
export class Task {
  readonly id: number;
  thread: Thread;
  wait: Wait | null = null;
  ended = false;
  transaction: Transaction | null = null;

  constructor(id: number, thread: Thread) {
    this.id = id;
    this.thread = thread;
  }
}
