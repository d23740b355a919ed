import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';

/**
 * Makes operators searchable. Punctuation that also ends words in prose, such as `.` and `?`, is
 * left out: with it, the last word of a sentence could not be found.
 */
const OPERATOR_CHARACTERS = '<>=$-_*|:+&!^~%';

/** Writes Pagefind's index of the built pages, and its engine, to `pagefind/`. */
export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        try {
          await indexSite(fileURLToPath(dir));
        } finally {
          await close();
        }
      },
    },
  };
}

async function indexSite(folder: string): Promise<void> {
  const { index, errors } = await createIndex({ includeCharacters: OPERATOR_CHARACTERS });
  if (!index) throw failure(errors);
  const added = await index.addDirectory({ path: folder });
  if (added.errors.length > 0) throw failure(added.errors);
  const written = await index.writeFiles({ outputPath: join(folder, 'pagefind') });
  if (written.errors.length > 0) throw failure(written.errors);
}

function failure(errors: string[]): Error {
  return new Error(`The search index could not be built: ${errors.join('; ')}`);
}
