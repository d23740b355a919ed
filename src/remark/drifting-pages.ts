import { existsSync } from 'node:fs';
import type { HookParameters } from 'astro';
import { DriftError } from './drift-error.ts';
import type { Transformer } from './plugin.ts';

type DevServer = HookParameters<'astro:server:setup'>['server'];

/**
 * The `.md` pages whose latest rendering failed. When such a page belongs to a collection, Astro
 * only logs the error and goes on with the page empty or stale, in a build and in development alike.
 */
export class DriftingPages {
  private readonly errors = new Map<string, DriftError>();
  private server: DevServer | null = null;

  /** The same transformer, with its failures noted here. */
  watch(transformer: Transformer): Transformer {
    return async (tree, file) => {
      try {
        await transformer(tree, file);
        if (this.errors.delete(file.path)) this.server?.ws.send({ type: 'full-reload' });
      } catch (error) {
        if (error instanceof DriftError && file.extname !== '.mdx') {
          this.errors.set(file.path, error);
          this.showOverlay();
        }
        throw error;
      }
    };
  }

  /** Shows failures in the error overlay, also of a page that is opened later. */
  showIn(server: DevServer): void {
    this.server = server;
    server.ws.on('connection', () => this.showOverlay());
  }

  /** One error for all the pages, or null if none is drifting. */
  error(): DriftError | null {
    const present = [...this.errors].filter(([path]) => existsSync(path));
    return present.length === 0
      ? null
      : new DriftError(present.flatMap(([, { failures }]) => failures));
  }

  private showOverlay(): void {
    const error = this.error();
    if (error) this.server?.ws.send({ type: 'error', err: error });
  }
}
