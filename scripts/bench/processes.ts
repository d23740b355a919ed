/** Timing whole processes. */
import { spawnSync } from 'node:child_process';
import type { SpawnSyncOptionsWithBufferEncoding } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST } from '../package/folders.ts';

export const COMMAND = join(DIST, 'cli/main.js');

/**
 * Loaded into the command, to give the peak memory of all its threads on a last line of stderr.
 * On Linux, `maxRSS` starts from the parent's memory, and `VmHWM` does not.
 */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  const { isMainThread } = process.getBuiltinModule('node:worker_threads');
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const peak = () =>
    process.platform === 'linux'
      ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
      : process.resourceUsage().maxRSS;
  if (isMainThread) process.on('exit', () => process.stderr.write(peak() + '\\n'));
`)}`;

export interface Timed {
  seconds: number;
  stdout: Buffer;
  stderr: string;
}

export interface Measured extends Timed {
  megabytes: number;
}

type Options = Pick<SpawnSyncOptionsWithBufferEncoding, 'input'>;

/** Throws unless the process succeeds. */
export function timeProcess(program: string, words: string[], options: Options = {}): Timed {
  const start = performance.now();
  const result = spawnSync(program, words, { ...options, maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (result.error !== undefined) throw result.error;
  const stderr = result.stderr.toString();
  if (result.status !== 0) {
    const output = result.stdout.subarray(0, 4000).toString();
    throw new Error(`${program} ${words.at(-1)} failed.\n${output}${stderr}`);
  }
  return { seconds, stdout: result.stdout, stderr };
}

/** Runs `thunkbook`, with its peak resident memory. */
export function measureCommand(
  words: string[],
  { nodeOptions = [], ...options }: Options & { nodeOptions?: string[] } = {},
): Measured {
  const all = [...nodeOptions, '--import', REPORT_MEMORY, COMMAND, ...words];
  const timed = timeProcess(process.execPath, all, options);
  return { ...timed, megabytes: Number(timed.stderr.trimEnd().split('\n').at(-1)) / 1024 };
}

export function requireSameOutput(file: string, ours: Timed, theirs: Timed): void {
  if (!ours.stdout.equals(theirs.stdout))
    throw new Error(`${file} prints something else than in GHC.`);
}

export function haskellFilesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.hs'));
  return names.sort().map((name) => join(folder, name));
}

export async function withScratchFolder(
  use: (folder: string) => void | Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbook-bench-'));
  try {
    await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
