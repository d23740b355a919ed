import { spawn } from 'node:child_process';

export interface Watch {
  folder: string;
  stdin?: string;
  /** Asked now and then. Once it has been true for a while, the process is taken to be endless. */
  hasShownEnough?: (stdout: string) => boolean;
}

export interface Finished {
  stdout: string;
  stderr: string;
  /** Null if the process had to be ended. */
  code: number | null;
}

const MAX_SECONDS = 90;
const MAX_OUTPUT = 2_000_000;
const POLL_MILLISECONDS = 250;
/** How long an endless program must go on after it has printed what its page shows. */
const ENDLESS_POLLS = 6;

/** Runs a command to its end, or until it has run too long or printed too much. */
export function watchProcess([program = '', ...args]: string[], watch: Watch): Promise<Finished> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const child = spawn(program, args, { cwd: watch.folder, env, detached: true });
  const printed = { stdout: '', stderr: '' };
  const end = () => {
    // The whole group, since GHCi may have started an interpreter of its own.
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, 'SIGKILL');
    }
  };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      printed[stream] += text;
      if (printed[stream].length > MAX_OUTPUT) end();
    });
  }
  // A program may exit without reading its input.
  child.stdin.on('error', () => undefined).end(watch.stdin ?? '');
  const deadline = setTimeout(end, MAX_SECONDS * 1000);
  let satisfiedPolls = 0;
  const poll = setInterval(() => {
    if (watch.hasShownEnough?.(printed.stdout) && ++satisfiedPolls >= ENDLESS_POLLS) end();
  }, POLL_MILLISECONDS);
  return new Promise<Finished>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ ...printed, code }));
  }).finally(() => {
    clearTimeout(deadline);
    clearInterval(poll);
  });
}
