/** Each `.txt` file holds small modules, an empty line apart, with all that GHC 9.6.6 says of each. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { renderDiagnostic } from '../../src/haskell/index.ts';
import { interpreter } from '../conformance/play.ts';

function modulesIn(file: string) {
  const blocks = readFileSync(join(import.meta.dirname, file), 'utf8')
    .trimEnd()
    .split('\n\n');
  return blocks.map((block) => {
    const [text, errors = ''] = block.split('--- GHC 9.6.6 says\n');
    const title = text.replace('module M where\n', '').trim().replaceAll('\n', '; ');
    return [title, text, errors] as const;
  });
}

async function errorsOf(text: string): Promise<string> {
  const { diagnostics } = await interpreter.compile({ name: 'M.hs', text }, { checkOnly: true });
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((diagnostic) => renderDiagnostic(diagnostic, null))
    .join('\n');
}

describe.each(['kinds.txt', 'declarations.txt', 'deriving.txt', 'accepted.txt'])('%s', (file) => {
  test.each(modulesIn(file))('%s', async (_, text, errors) => {
    expect(await errorsOf(text)).toBe(errors);
  });
});
