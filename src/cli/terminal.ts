/** Line editing for the REPL, and for the programs that read from it. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Interface } from 'node:readline';
import type { Typed } from './read-input.ts';

const HISTORY_FILE = join(homedir(), '.thunkbook_history');
const HISTORY_SIZE = 1000;
const LAST_WORD = /[\p{L}\p{N}_'.]*$/u;

export interface TerminalHandlers {
  complete: (prefix: string) => string[];
  /** Called at Ctrl-C, whether or not a line is being read. */
  interrupt: () => void;
}

/** History is a convenience, so a home folder that cannot be used is no error. */
function tolerate<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}

export class Terminal {
  private readonly handlers: TerminalHandlers;
  /** Newest first. */
  private readonly history: string[];
  /** What was typed or pasted before anything asked for it. */
  private readonly typedAhead: Typed[] = [];
  private remembers = true;
  private editor: Interface | null = null;
  private reader: ((typed: Typed) => void) | null = null;

  constructor(handlers: TerminalHandlers) {
    this.handlers = handlers;
    const saved = existsSync(HISTORY_FILE)
      ? tolerate(() => readFileSync(HISTORY_FILE, 'utf8'))
      : '';
    this.history = (saved ?? '').split('\n').filter(Boolean);
  }

  /** Replaces any read that is still waiting. A program's input may be secret, so it is not remembered. */
  read(prompt: string, { remember }: { remember: boolean }): Promise<Typed> {
    this.remembers = remember;
    this.editor ??= this.openEditor();
    const early = this.typedAhead.shift();
    if (early !== undefined) return Promise.resolve(early);
    this.editor.setPrompt(prompt);
    this.editor.prompt(true);
    return new Promise((resolve) => {
      this.reader = resolve;
    });
  }

  close(): void {
    this.editor?.close();
    tolerate(() => writeFileSync(HISTORY_FILE, this.history.join('\n'), { mode: 0o600 }));
  }

  private deliver(typed: Typed): void {
    const { reader } = this;
    this.reader = null;
    this.editor?.setPrompt('');
    if (reader !== null) reader(typed);
    else if (typed !== 'interrupt') this.typedAhead.push(typed);
  }

  private openEditor(): Interface {
    const editor = createInterface({
      input: process.stdin,
      output: process.stdout,
      terminal: true,
      history: this.history,
      historySize: HISTORY_SIZE,
      completer: (line: string): [string[], string] => {
        const word = LAST_WORD.exec(line)?.[0] ?? '';
        return [word === '' ? [] : this.handlers.complete(word), word];
      },
    });
    editor.on('history', (history) => {
      if (!this.remembers) history.shift();
    });
    editor.on('line', (line) => this.deliver({ line }));
    editor.on('close', () => {
      this.editor = null;
      this.deliver('end');
    });
    editor.on('SIGINT', () => {
      if (editor.line !== '') {
        editor.write(null, { ctrl: true, name: 'e' });
        editor.write(null, { ctrl: true, name: 'u' });
      }
      this.typedAhead.length = 0;
      this.handlers.interrupt();
      this.deliver('interrupt');
    });
    return editor;
  }
}
