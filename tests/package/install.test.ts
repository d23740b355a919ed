import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/support/chromium.ts';
import { scratchFolder } from '../examples/support/pages.ts';
import { answerPage, siteFiles } from '../remark/site-files.ts';

const project = join(import.meta.dirname, '../..');

/** The machine's own Node, as a user has it, and not the one that this project brings. */
const usersPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

function run(cwd: string, [command = '', ...args]: string[], PATH = usersPath) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:VITEST|NODE_ENV|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|npm_config_local_prefix)/.test(
        name,
      ),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH,
    ASTRO_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  return { status, stdout, log: stdout + stderr };
}

function succeed(...call: Parameters<typeof run>) {
  const { status, stdout, log } = run(...call);
  expect(status, log).toBe(0);
  return stdout;
}

const withClientRouter = (template: string) =>
  template
    .replace('---\n', "---\nimport { ClientRouter } from 'astro:transitions';\n")
    .replace('</head><body>', '<ClientRouter /></head><body><a href="../rich/">Next</a>');

/** Installs the package in an empty folder, and tests the command there. */
function installFrom(source: (root: string) => string[]) {
  const folder = scratchFolder();
  beforeAll(() => {
    folder.write('package.json', '{ "type": "module" }');
    succeed(folder.root, [
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      ...source(folder.root),
    ]);
  });

  test('the command passes a good page and fails a bad one', () => {
    folder.write('good.md', answerPage('42'));
    folder.write('bad.md', answerPage('41'));
    expect(succeed(folder.root, ['npx', 'thunkbook', 'check', 'good.md'])).toContain('1 passed');
    const bad = run(folder.root, ['npx', 'thunkbook', 'check', 'bad.md']);
    expect(bad).toMatchObject({ status: 1, stdout: expect.stringContaining('bad.md:10: ') });
  });
  return folder;
}

describe('from a tarball', () => {
  const { root, write } = installFrom((destination) => {
    succeed(project, ['npm', 'pack', '--pack-destination', destination]);
    return readdirSync(destination)
      .filter((name) => name.endsWith('.tgz'))
      .map((name) => `./${name}`);
  });

  test('the command runs a program, with its code cache cold, warm and damaged', () => {
    write('Main.hs', 'main = print (sum [1 .. 100])');
    const runMain = () => succeed(root, ['npx', 'thunkbook', 'run', 'Main.hs']);
    expect([runMain(), runMain()]).toEqual(['5050\n', '5050\n']);
    const folder = 'node_modules/.cache/thunkbook/code';
    const names = readdirSync(join(root, folder));
    expect(names).not.toEqual([]);
    for (const name of names)
      write(join(folder, name), readFileSync(join(root, folder, name)).fill(7, 5000));
    expect(runMain()).toBe('5050\n');
  });

  test("the manual's interpreter example runs", () => {
    const manual = readFileSync(join(project, 'docs/other-sites.md'), 'utf8');
    write('api.js', /## The interpreter\s+```js\n([^]*?)```/.exec(manual)?.[1] ?? '');
    expect(succeed(root, ['node', 'api.js'])).toBe('Book');
  });

  test('every export has types', () => {
    write(
      'typed.ts',
      `import thunkbook from 'thunkbook';
       import { runExample, createExample } from 'thunkbook/examples';
       import { createInterpreter } from 'thunkbook/haskell';
       import { readLibrary } from 'thunkbook/node';
       import remarkThunkbook from 'thunkbook/remark';
       // @ts-expect-error
       thunkbook({ limits: { time: 'long' } });
       // @ts-expect-error
       remarkThunkbook({ jobs: 'many' });
       const { outcome } = await runExample(createInterpreter(readLibrary), createExample());
       // @ts-expect-error
       const stdout: number = outcome.stdout;`,
    );
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    succeed(root, ['node', join(project, 'node_modules/typescript/bin/tsc'), ...flags, 'typed.ts']);
  });

  describe('a minimal Astro site', () => {
    // Astro needs a newer Node than the command does.
    const build = () =>
      run(root, ['npx', 'astro', 'build'], dirname(process.execPath) + delimiter + usersPath);

    test('builds, and reruns an example in Chromium, also through the client router', async () => {
      for (const [name, text] of Object.entries(siteFiles('thunkbook'))) write(name, text);
      write('src/pages/routed/[id].astro', withClientRouter(siteFiles('')['src/pages/[id].astro']));
      const { status, log } = build();
      expect(status, log).toBe(0);

      const serve = sirv(join(root, 'dist'));
      const server = createServer((request, response) => {
        request.url = /^\/notes(\/.*)/.exec(request.url ?? '')?.[1] ?? '/outside-the-base';
        serve(request, response);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const browser = await launchChromium();
      onTestFinished(() => browser.close().finally(() => server.close()));
      const page = await browser.newPage();
      page.setDefaultTimeout(60_000);
      const expectRerun = async () => {
        await page.getByRole('button', { name: 'Run', exact: true }).click();
        await page.locator('[data-example][data-state=matches]').waitFor();
        expect(await page.getByRole('log').textContent()).toContain('42');
      };
      const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}/notes`;
      await page.goto(`${site}/plain/`);
      await expectRerun();
      const colour = page
        .locator('.example')
        .evaluate((box) => getComputedStyle(box).backgroundColor);
      expect(await colour).toBe('rgb(255, 255, 255)');

      await page.goto(`${site}/routed/plain/`);
      await page.getByRole('link', { name: 'Next' }).click();
      await page.waitForURL('**/rich/');
      await expectRerun();
    });

    test('fails on drift', () => {
      write('content/plain.md', answerPage('41'));
      expect(build()).toMatchObject({
        status: 1,
        log: expect.stringContaining('content/plain.md:10: '),
      });
    });
  });
});

describe('from a git URL', () => {
  installFrom(() => ['--allow-git=root', `git+${pathToFileURL(project).href}`]);
});
