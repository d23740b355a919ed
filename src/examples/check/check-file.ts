import { accessSync, constants, readFileSync } from 'node:fs';
import { decodeText, encodeText, EncodingError, writeAtomically } from '../../node/text-file.ts';
import type { Fence } from '../pages/fence.ts';
import { formatOf } from '../pages/page.ts';
import { PageEditor } from '../pages/page-editor.ts';
import { isUpdatable, updateExample } from '../pages/update.ts';
import type { PageReport } from '../report/failure.ts';
import { checkPage } from './check-page.ts';
import { describeFileError } from './find-pages.ts';
import type { Runner } from './runner.ts';

/** Checks one page. With `update`, rewrites its expected text first, and reports what still fails. */
export async function checkFile(
  runner: Runner,
  file: string,
  update: boolean,
): Promise<PageReport> {
  try {
    const bytes = readFileSync(file);
    const decoded = decodeText(bytes);
    const { examples, report } = await checkPage(
      runner,
      file,
      await fencesOf(runner, file, decoded.text),
    );
    const stale = update ? examples.filter(({ differences }) => differences.some(isUpdatable)) : [];
    if (stale.length === 0) return report;
    const editor = new PageEditor(decoded.text);
    for (const { placed, differences } of stale) updateExample(editor, placed, differences);
    const { text } = editor;
    if (text === decoded.text) return report;
    const after = await checkPage(runner, file, await fencesOf(runner, file, text));
    replaceFile(file, bytes, encodeText({ ...decoded, text }));
    return { ...after.report, updated: stale.length };
  } catch (error) {
    return unreadable(file, error);
  }
}

/** Parsing MDX takes longer than all the rest of a warm check, so its result is cached too. */
async function fencesOf({ cache }: Runner, file: string, text: string): Promise<Fence[]> {
  const format = formatOf(file);
  const key = `${format}\n${text}`;
  const known = cache.read<Fence[]>(key);
  if (known) return known;
  const { parseFences } = await import('../pages/parse-page.ts');
  const fences = parseFences(text, format);
  cache.write(key, fences);
  return fences;
}

function replaceFile(file: string, before: Buffer, after: Buffer): void {
  if (!readFileSync(file).equals(before)) {
    throw new Error('The file changed while it was being checked, so it was not updated.');
  }
  // A rename would replace a read-only file without complaint.
  accessSync(file, constants.W_OK);
  writeAtomically(file, after);
}

function unreadable(file: string, error: unknown): PageReport {
  const failure = { file, kind: 'unreadable', ...locate(error), updatable: false } as const;
  return { file, examples: 0, failed: 0, unchecked: 0, updated: 0, failures: [failure] };
}

function locate(error: unknown): { line: number; message: string } {
  if (error instanceof EncodingError) return { line: error.line, message: error.message };
  if (error instanceof Error && 'ruleId' in error) {
    const line = 'line' in error && typeof error.line === 'number' ? error.line : null;
    const mentioned = Number(/\((\d+):\d+/.exec(error.message)?.[1] ?? 1);
    return { line: line ?? mentioned, message: `The page is not valid MDX: ${error.message}` };
  }
  return { line: 1, message: describeFileError(error) };
}
