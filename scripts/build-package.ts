/** Makes dist/ from src/ and the compiled libraries. With --no-types, leaves out the declarations. */
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { LIBRARY_FOLDER } from '../src/node/libraries.ts';
import { writeBundles } from './package/bundles.ts';
import { DIST, PROJECT } from './package/folders.ts';
import { writeModules } from './package/modules.ts';

function writeDeclarations(): void {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.build.json'], {
    cwd: PROJECT,
    stdio: 'inherit',
  });
}

rmSync(DIST, { recursive: true, force: true });
await writeModules();
await writeBundles();
cpSync(LIBRARY_FOLDER, join(DIST, 'libraries'), { recursive: true });
if (!process.argv.includes('--no-types')) writeDeclarations();
