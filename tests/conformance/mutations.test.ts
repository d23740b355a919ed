import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMemoryWorld } from '../../src/haskell/index.ts';
import { extensionsOf } from '../../src/haskell/syntax/extensions.ts';
import { lex } from '../../src/haskell/syntax/lexer/lexer.ts';
import { casesOf } from './cases.ts';
import { interpreter } from './play.ts';

const programs = casesOf('run').filter(({ name }) => /^(language|qa)\//.test(name));
const OWN_FAILURE = /fault in Thunkbook|ran out of stack/;

const mutation = fc.record({
  action: fc.constantFrom('drop', 'swap', 'replace', 'indent', 'outdent'),
  first: fc.noBias(fc.nat()),
  second: fc.noBias(fc.nat()),
});

function mutate(text: string, { action, first, second }): string {
  const { tokens } = lex(text, extensionsOf([]));
  const index = first % tokens.length;
  const { start, end } = tokens[index].span;
  const textOf = ({ span }) => text.slice(span.start, span.end);
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const [above, rest] = [text.slice(0, lineStart), text.slice(lineStart)];
  const next = tokens[index + 1] ?? tokens[index];
  switch (action) {
    case 'drop':
      return text.slice(0, start) + text.slice(end);
    case 'swap':
      return `${text.slice(0, start)}${textOf(next)} ${textOf(tokens[index])}${text.slice(next.span.end)}`;
    case 'replace':
      return text.slice(0, start) + textOf(tokens[second % tokens.length]) + text.slice(end);
    case 'indent':
      return above + ' '.repeat(1 + (second % 4)) + rest;
    default:
      return above + rest.replace(/^ {1,2}/, '');
  }
}

test('a mutated program gets a result or a located error', async () => {
  const verdicts = { accepted: 0, refused: 0 };
  const property = fc.asyncProperty(
    fc.noBias(fc.nat(programs.length - 1)),
    fc.array(mutation, { minLength: 1, maxLength: 2 }),
    async (choice, mutations) => {
      const text = mutations.reduce(mutate, programs[choice].text);
      const compilation = await interpreter.compile({ name: 'Main.hs', text }, { types: true });
      verdicts[compilation.ok ? 'accepted' : 'refused']++;
      for (const { message, span } of compilation.diagnostics) {
        expect(message.join('\n'), text).not.toMatch(OWN_FAILURE);
        expect(span.line, text).toBeGreaterThan(0);
      }
      if (!compilation.ok) return;
      let output = '';
      const world = createMemoryWorld({ onOutput: (_stream, part) => (output += part) });
      await interpreter.run(compilation, world, { maxSteps: 200_000 });
      expect(output, text).not.toMatch(OWN_FAILURE);
    },
  );
  await fc.assert(property, { seed: 96, numRuns: 600, endOnFailure: true });
  expect(verdicts.accepted).toBeGreaterThan(10);
  expect(verdicts.refused).toBeGreaterThan(300);
});
