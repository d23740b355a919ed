import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';
import { OPERATOR_INDEX_PATH } from '../operators.ts';
import { type BuiltPage, indexOperators } from './operator-index.ts';

/**
 * Keeps operators in queries of several words. Punctuation that also ends words in prose, such as `.` and `?`, is
 * left out: with it, the last word of a sentence could not be found.
 */
const OPERATOR_CHARACTERS = '<>=$-_*|:+&!^~%';

/** Writes Pagefind's index of the built pages, its engine and the index of operators to `pagefind/`. */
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
  const operators = indexOperators(await readPages(folder));
  await writeFile(join(folder, OPERATOR_INDEX_PATH), JSON.stringify(operators));
}

async function readPages(folder: string): Promise<BuiltPage[]> {
  const files = (await readdir(folder, { recursive: true })).filter((file) =>
    file.endsWith('.html'),
  );
  const read = async (file: string): Promise<BuiltPage> => ({
    path: file.replaceAll(sep, '/').replace(/index\.html$/, ''),
    html: await readFile(join(folder, file), 'utf8'),
  });
  return Promise.all(files.toSorted().map(read));
}

function failure(errors: string[]): Error {
  return new Error(`The search index could not be built: ${errors.join('; ')}`);
}
