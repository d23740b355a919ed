import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import thunkbook from './src/remark/integration.ts';
import { linkCheck } from './src/site/build/link-check.ts';
import { remarkLinks } from './src/site/build/remark-links.ts';
import { remarkSections } from './src/site/build/remark-sections.ts';
import { searchIndex } from './src/site/build/search-index.ts';
import { normaliseBase } from './src/site/paths.ts';

const base = normaliseBase(process.env.BASE_PATH ?? '/');

export default defineConfig({
  site: process.env.SITE_URL || 'http://localhost:4321',
  base,
  outDir: '_site',
  devToolbar: { enabled: false },
  markdown: {
    processor: unified({ remarkPlugins: [[remarkLinks, { base }], remarkSections] }),
    shikiConfig: { themes: { light: 'github-light', dark: 'github-dark' }, defaultColor: false },
  },
  integrations: [thunkbook(), mdx(), sitemap(), searchIndex(), linkCheck()],
});
