import type { InputMode } from '../haskell/runtime/world.ts';
import { createRequire } from 'node:module';

let settingsAtStart: string | null = null;

/**
 * Sets the terminal's echo and line editing until the process ends. Node's raw mode cannot set one
 * without the other, and turns off Ctrl-C, so this asks `stty`. Without it, nothing changes.
 */
export function setInputMode({ echo, byLine }: InputMode): void {
  if (!process.stdin.isTTY) return;
  if (settingsAtStart === null) {
    const settings = stty('-g');
    if (settings === '') return;
    settingsAtStart = settings;
    process.once('exit', () => stty(settings));
  }
  stty(echo ? 'echo' : '-echo', byLine ? 'icanon' : '-icanon');
}

function stty(...options: string[]): string {
  // Loaded only now, as it would add milliseconds to the start of every program.
  const { spawnSync } = createRequire(import.meta.url)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const { status, stdout } = spawnSync('stty', options, { stdio: ['inherit', 'pipe', 'ignore'] });
  return status === 0 ? stdout.toString().trim() : '';
}
