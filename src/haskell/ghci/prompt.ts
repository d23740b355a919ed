/** What every command of a session works with. */
import type { RunOptions, Reply, SessionOptions, SourceFile } from '../api.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { renderDiagnostics } from '../diagnostics/render.ts';
import type { Libraries } from '../driver/libraries.ts';
import type { World } from '../runtime/world.ts';
import { renderLines } from '../syntax/document-layout.ts';
import type { Document } from '../syntax/document.ts';

import { NOWHERE, Workspace } from './workspace.ts';

/** The prompt has these on top of the language that files get. */
const INTERACTIVE_SETTINGS = ['NoMonomorphismRestriction', 'ExtendedDefaultRules'];

/** A piece of an input, and where in the input it starts. */
export interface Fragment {
  text: string;
  offset: number;
}

/** One input on its way to a reply. */
export interface Exchange {
  /** The number of its first line of Haskell, among all the session's lines. */
  line: number;
  options: RunOptions;
  reply: Reply;
}

/** The host could not read a source file. That ends the command, and the message is the host's. */
export class UnreadableFile extends Error {}

function guarded(find: SessionOptions['findFile']): SessionOptions['findFile'] {
  return async (name) => {
    try {
      return (await find?.(name)) ?? null;
    } catch (error) {
      throw new UnreadableFile(error instanceof Error ? error.message : String(error));
    }
  };
}

export class Prompt {
  readonly world: World;
  readonly libraries: Libraries;
  readonly options: SessionOptions;
  readonly workspace: Workspace;
  /** What `:set -X` has said, for files and for the prompt. */
  readonly fileSettings: string[] = [];
  readonly settings = [...INTERACTIVE_SETTINGS];
  /** `:set +t` and `:set +s`. */
  readonly switches = new Set<string>();
  /** The argument of the last `:load`. */
  target: string | null = null;
  text = 'ghci> ';

  constructor(world: World, libraries: Libraries, options: SessionOptions) {
    this.world = world;
    this.libraries = libraries;
    const { findFile, findModule } = options;
    this.options = { ...options, findFile: guarded(findFile), findModule: guarded(findModule) };
    this.workspace = new Workspace(world, libraries, this.options);
  }

  print(document: Document): void {
    this.write(
      'stdout',
      renderLines(document)
        .map((line) => `${line}\n`)
        .join(''),
    );
  }

  /** Says what is wrong with a command. */
  complain(line: string): void {
    this.write('stderr', `${line}\n`);
  }

  /** Only messages about `sources` show an excerpt. */
  report(exchange: Exchange, diagnostics: Diagnostic[], sources: SourceFile[] = []): void {
    exchange.reply.diagnostics.push(...diagnostics);
    this.write('stderr', renderDiagnostics(diagnostics, sources, { hint: this.options.hints }));
  }

  /** An error of a command's own, which by default belongs to no place in any text. */
  fail(exchange: Exchange, code: string | null, message: string[], place = NOWHERE): void {
    this.report(exchange, [{ severity: 'error', code, flag: null, ...place, message, hint: null }]);
  }

  private write(stream: 'stdout' | 'stderr', text: string): void {
    if (text !== '') this.world.write(stream, new TextEncoder().encode(text));
  }
}
