import { availableParallelism } from 'node:os';
import { cacheFolder } from '../../node/cache-folder.ts';
import type { Example } from '../example.ts';
import { DEFAULT_LIMITS, type Limits } from '../limits.ts';
import type { Outcome } from '../outcome.ts';
import { findPins } from '../source/pins.ts';
import { type Cache, NO_CACHE, openCache } from './cache.ts';
import { fingerprint } from './fingerprint.ts';
import type { Pool } from './pool.ts';

export interface RunnerOptions {
  limits?: Partial<Limits>;
  /** The cache's folder, or false for none. `node_modules/.cache/thunkbook` by default. */
  cache?: string | false;
  /** How many examples run at once. By default one for each core, up to 8. */
  jobs?: number;
}

/** Each thread loads its own interpreter, so more than this cost more than they save. */
const MAX_DEFAULT_JOBS = 8;

/** The interpreter and its libraries need most of this for themselves. */
const LEAST_MEMORY = 64;

/** Gives the outcomes of examples: from the cache, or else from a pool that starts on first need. */
export class Runner {
  readonly limits: Limits;
  readonly jobs: number;
  readonly cache: Cache;
  private readonly types: boolean;
  private pool: Promise<Pool> | null = null;

  /** With `types`, every outcome has them. Without, only those of blocks that pin one. */
  constructor(options: RunnerOptions, { types }: { types: boolean }) {
    const { cache = cacheFolder(process.cwd()) } = options;
    this.limits = checkedLimits({ ...DEFAULT_LIMITS, ...options.limits });
    this.jobs = options.jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_JOBS);
    this.cache = cache === false ? NO_CACHE : openCache(cache, fingerprint());
    this.types = types;
  }

  /** What is cached is what happened, never the verdict: the caller always compares afresh. */
  async outcomeOf(example: Example): Promise<Outcome> {
    const types = this.types || findPins(example.source).length > 0;
    const keyOf = (typed: boolean) =>
      JSON.stringify([{ ...example, expected: null, exitCode: null }, typed, this.limits]);
    const known = this.cache.read<Outcome>(keyOf(types)) ?? this.cache.read<Outcome>(keyOf(true));
    if (known) return known;
    this.pool ??= import('./pool.ts').then(({ Pool }) => new Pool(this.jobs, this.limits));
    const outcome = await (await this.pool).run({ example, types, limits: this.limits });
    if (isRepeatable(outcome)) this.cache.write(keyOf(types), outcome);
    return outcome;
  }

  /** Ends the threads. A later example starts new ones. */
  async close(): Promise<void> {
    const { pool } = this;
    this.pool = null;
    await (await pool)?.close();
  }
}

/** Time and memory depend on the machine and the moment. */
function isRepeatable({ ending }: Outcome): boolean {
  if (ending.kind === 'overLimit') return ending.limit !== 'time' && ending.limit !== 'memory';
  return ending.kind !== 'crashed' && ending.kind !== 'stopped';
}

function checkedLimits(limits: Limits): Limits {
  for (const [name, value] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new Error(
        `Unknown limit \`${name}\`. The limits are: ${Object.keys(DEFAULT_LIMITS).join(', ')}.`,
      );
    }
    if (!Number.isFinite(value) || value <= 0) {
      throw new Error(`The ${name} limit must be a number above 0, not \`${value}\`.`);
    }
  }
  if (limits.memory < LEAST_MEMORY) {
    throw new Error(`The memory limit must be at least ${LEAST_MEMORY} MB.`);
  }
  return limits;
}
