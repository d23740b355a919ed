import { fence, page } from '../examples/support/pages.ts';

/** A page whose one example prints 42. Its expected output is on line 10. */
export const answerPage = (expected: string) =>
  page(
    '---\ntitle: The answer\n---',
    fence('haskell', 'main = print (6 * 7)'),
    fence('output', expected),
  );

/** A minimal Astro site under `/notes/`, with a `.md` and an `.mdx` page in a collection. */
export function siteFiles(integration: string, folder = 'content'): Record<string, string> {
  return {
    'astro.config.mjs': `
      import mdx from '@astrojs/mdx';
      import thunkbook from ${JSON.stringify(integration)};
      export default {
        base: '/notes',
        cacheDir: './.astro-cache',
        vite: { cacheDir: './.vite-cache' },
        integrations: [thunkbook(), mdx()],
      };`,
    'src/content.config.mjs': `
      import { glob } from 'astro/loaders';
      import { defineCollection } from 'astro:content';
      const loader = glob({ base: './${folder}', pattern: '*.{md,mdx}' });
      export const collections = { notes: defineCollection({ loader }) };`,
    'src/pages/[id].astro': `---
      import { getCollection, render } from 'astro:content';
      export async function getStaticPaths() {
        return (await getCollection('notes')).map((note) => ({ params: { id: note.id }, props: { note } }));
      }
      const { Content } = await render(Astro.props.note);
      ---
      <html lang="en"><head><meta charset="utf-8" /><title>Note</title></head><body><Content /></body></html>`.replace(
      /^ +/gm,
      '',
    ),
    [`${folder}/plain.md`]: answerPage('42'),
    [`${folder}/rich.mdx`]: answerPage('42'),
  };
}
