import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isUnifiedProcessor, unified } from '@astrojs/markdown-remark';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger, HookParameters } from 'astro';
import { checkPaths } from '../examples/check/check-paths.ts';
import { fingerprint } from '../examples/check/fingerprint.ts';
import { Runner, type RunnerOptions } from '../examples/check/runner.ts';
import { formatSummary } from '../examples/report/format-report.ts';
import { DriftError } from './drift-error.ts';
import { DriftingPages } from './drifting-pages.ts';
import { createTransformer, type Transformer } from './plugin.ts';
import { copyLibraries, librariesPlugin } from './serve-libraries.ts';

export interface ThunkbookOptions extends RunnerOptions {
  /**
   * The files and folders that are checked together before a build, so that one report covers
   * them all. By default `content` and `src`. A page elsewhere is checked when it is rendered.
   */
  paths?: string[];
}

type Setup = HookParameters<'astro:config:setup'>;

const SCRIPT = fileURLToPath(new URL('../islands/index.ts', import.meta.url));
const STYLES = fileURLToPath(new URL('../islands/styles/index.css', import.meta.url));

/** Checks a site's Haskell examples, shows their types, and lets readers edit and run them. */
export default function thunkbook(options: ThunkbookOptions = {}): AstroIntegration {
  const runner = new Runner(options, { types: true });
  const drifting = new DriftingPages();
  return {
    name: 'thunkbook',
    hooks: {
      'astro:config:setup': async (setup) => {
        const { command, config, logger } = setup;
        addRemarkPlugin(setup, drifting.watch(createTransformer(runner)));
        addBrowserCode(setup);
        if (command === 'build') await checkSite(runner, sitePaths(config, options), logger);
      },
      'astro:build:done': async ({ dir }) => {
        await runner.close();
        const error = drifting.error();
        if (error) throw error;
        await copyLibraries(fileURLToPath(dir));
      },
      'astro:server:setup': ({ server }) => drifting.showIn(server),
      'astro:server:done': () => runner.close(),
    },
  };
}

function addRemarkPlugin({ config, updateConfig }: Setup, transformer: Transformer): void {
  const remarkThunkbook = () => transformer;
  // Astro drops its cache of rendered pages when its configuration changes, options included.
  const plugin: [() => Transformer, object] = [remarkThunkbook, { fingerprint: fingerprint() }];
  const { processor } = config.markdown;
  // Astro's default processor runs no remark plugins, and would let every page pass.
  if (isUnifiedProcessor(processor)) processor.options.remarkPlugins.push(plugin);
  else updateConfig({ markdown: { processor: unified({ remarkPlugins: [plugin] }) } });
}

function addBrowserCode({ config, injectScript, updateConfig }: Setup): void {
  injectScript('page', `import ${JSON.stringify(SCRIPT)};`);
  injectScript('page-ssr', `import ${JSON.stringify(STYLES)};`);
  updateConfig({ vite: { plugins: [librariesPlugin(config.base)], worker: { format: 'es' } } });
}

function sitePaths({ root, srcDir }: AstroConfig, { paths }: ThunkbookOptions): string[] {
  const folders = paths?.map((path) => new URL(path, root));
  const urls = folders ?? [new URL('content/', root), srcDir].filter((url) => existsSync(url));
  return urls.map((url) => relative(process.cwd(), fileURLToPath(url)) || '.');
}

/** This reads the files itself, so no cache of Astro's can keep a page from it. */
async function checkSite(
  runner: Runner,
  paths: string[],
  logger: AstroIntegrationLogger,
): Promise<void> {
  const report = await checkPaths(runner, paths);
  if (report.ok) return logger.info(formatSummary(report));
  await runner.close();
  throw new DriftError(report.failures, formatSummary(report));
}
