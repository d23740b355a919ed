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
    // A page that is changed back to its last good text is not rendered again, so any change
    // clears its failures. If it still has some, its rendering brings them back.
    server.watcher.on('all', (_event, path) => {
      if (this.errors.delete(path)) server.ws.send({ type: 'full-reload' });
    });
  }

  /** One error for all the pages, or null if none is drifting. */
  error(): DriftError | null {
    const failures = [...this.errors.values()].flatMap((error) => error.failures);
    return failures.length === 0 ? null : new DriftError(failures);
  }

  private showOverlay(): void {
    const error = this.error();
    // Vite would keep an error for the next browser to connect, even if it is mended by then.
    if (error && this.server?.ws.clients.size) this.server.ws.send({ type: 'error', err: error });
  }
}
