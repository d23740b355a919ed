import type { Value } from '../machine/values.ts';

export class TVar {
  value: Value;
  /** Called when a commit changes the value. */
  watchers: Set<() => void> | null = null;

  constructor(value: Value) {
    this.value = value;
  }
}

/** Counts the changes to all the variables of one program. */
export interface Version {
  changes: number;
}

/** Changes a variable for all to see. */
export function publish(version: Version, variable: TVar, value: Value): void {
  if (Object.is(variable.value, value)) return;
  version.changes++;
  variable.value = value;
  for (const watcher of variable.watchers ?? []) watcher();
}

/**
 * The log of one attempt at `atomically`. Its task can lose its turn at any point, so writes stay
 * private until the commit. What it has read is checked again before each further read, so it
 * never computes with values that did not exist together.
 */
export class Transaction {
  /** Whether an asynchronous exception is on its way, which `catchSTM` must let pass. */
  abandoned = false;
  private readonly reads = new Map<TVar, Value>();
  private readonly writes = new Map<TVar, Value>();
  /** What each write replaced in `writes`. */
  private readonly undo: [TVar, Value | undefined][] = [];
  private readonly version: Version;
  private checkedAt: number;

  constructor(version: Version) {
    this.version = version;
    this.checkedAt = version.changes;
  }

  /** Null if the transaction has to start again. */
  read(variable: TVar): Value | null {
    const written = this.writes.get(variable);
    if (written !== undefined) return written;
    if (!this.isConsistent()) return null;
    this.reads.set(variable, variable.value);
    return variable.value;
  }

  write(variable: TVar, value: Value): void {
    this.undo.push([variable, this.writes.get(variable)]);
    this.writes.set(variable, value);
  }

  checkpoint(): number {
    return this.undo.length;
  }

  /** Forgets the writes since a checkpoint. The reads still count. */
  rollBack(checkpoint: number): void {
    for (const [variable, value] of this.undo.splice(checkpoint).reverse()) {
      if (value === undefined) this.writes.delete(variable);
      else this.writes.set(variable, value);
    }
  }

  abandon(): void {
    this.abandoned = true;
  }

  isConsistent(): boolean {
    if (this.checkedAt === this.version.changes) return true;
    for (const [variable, value] of this.reads) if (!Object.is(variable.value, value)) return false;
    this.checkedAt = this.version.changes;
    return true;
  }

  commit(): boolean {
    if (!this.isConsistent()) return false;
    for (const [variable, value] of this.writes) publish(this.version, variable, value);
    return true;
  }

  /** Calls back once, when a variable that was read changes. Returns a way to stop watching. */
  watch(onChange: () => void): () => void {
    const stop = (): void => {
      for (const variable of this.reads.keys()) variable.watchers?.delete(watcher);
    };
    const watcher = (): void => {
      stop();
      onChange();
    };
    for (const variable of this.reads.keys()) (variable.watchers ??= new Set()).add(watcher);
    return stop;
  }
}
