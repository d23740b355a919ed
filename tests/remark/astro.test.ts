import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSite } from './astro-site.ts';
import { answerPage } from './site-files.ts';

describe('a real build', { timeout: 600_000 }, () => {
  const site = createSite('content');

  test('renders .md and .mdx alike, and ships the libraries', () => {
    expect(site.build()).toMatchObject({ status: 0, log: expect.stringContaining('2 passed') });
    for (const name of ['plain', 'rich']) {
      const html = readFileSync(join(site.root, 'dist', name, 'index.html'), 'utf8');
      expect(html).toContain('data-example=');
      expect(html).toContain('main :: IO ()');
    }
    const [hash = ''] = readdirSync(join(site.root, 'dist/_thunkbook'));
    expect(existsSync(join(site.root, 'dist/_thunkbook', hash, 'manifest.json'))).toBe(true);
  });

  test('then fails at the line of each changed output, with every cache warm', () => {
    site.write('content/plain.md', answerPage('41'));
    site.write('content/rich.mdx', answerPage('43'));
    const { status, log } = site.build();
    expect(log).toMatch(
      /content\/plain\.md:10: [^]*- 41\n *\+ 42[^]*content\/rich\.mdx:10: [^]*- 43/,
    );
    expect(status).toBe(1);
  });
});

describe('pages outside the folders that are checked first', { timeout: 600_000 }, () => {
  const site = createSite('elsewhere');

  test.each(['plain.md', 'rich.mdx'])('%s fails every build until it is mended', (name) => {
    site.write(`elsewhere/${name}`, answerPage('41'));
    const failure = { status: 1, log: expect.stringContaining(`elsewhere/${name}:10: `) };
    expect(site.build()).toMatchObject(failure);
    expect(site.build()).toMatchObject(failure);
    site.write(`elsewhere/${name}`, answerPage('42'));
  });
});
