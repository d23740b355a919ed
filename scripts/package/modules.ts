import { copyFileSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { DIST, SOURCE, TARGET, withOutputPaths } from './folders.ts';

const SHIPPED = ['{haskell,examples,remark,islands,node}/**/*.{ts,css}', 'cli/check*.ts'];

/** Writes each shipped module as JavaScript of its own, for a site's bundler to split as it likes. */
export async function writeModules(): Promise<void> {
  const files = globSync(SHIPPED, { cwd: SOURCE }).filter((file) => !file.endsWith('.d.ts'));
  await Promise.all(files.map(writeModule));
}

async function writeModule(file: string): Promise<void> {
  const output = join(DIST, file.replace(/\.ts$/, '.js'));
  mkdirSync(dirname(output), { recursive: true });
  if (!file.endsWith('.ts')) return copyFileSync(join(SOURCE, file), output);
  const { code } = await transform(readFileSync(join(SOURCE, file), 'utf8'), {
    loader: 'ts',
    sourcefile: file,
    target: TARGET,
    charset: 'utf8',
  });
  writeFileSync(output, withOutputPaths(code));
}
