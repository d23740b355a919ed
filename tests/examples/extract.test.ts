import { describe, expect, test } from 'vitest';
import { createExample, decodeExample, encodeExample } from '../../src/examples/example.ts';
import { findErrorCodes } from '../../src/examples/pages/error-codes.ts';
import { extractExamples } from '../../src/examples/pages/extract.ts';
import { parseFences } from '../../src/examples/pages/parse-page.ts';
import { fence, page } from './support/pages.ts';

const extract = (...blocks: string[]) => extractExamples(parseFences(page(...blocks), 'md'));
const names = (blocks: { name: string }[] = []) => blocks.map(({ name }) => name);

test('a block takes its options, and its companions in any order', () => {
  const { examples, problems } = extract(
    fence(`haskell id=greet hidden args="a 'b c'" exit=3`, 'main = pure ()'),
    fence('output exact', 'out'),
    fence('file name="my data/a.txt"', 'one', ''),
    fence('stdin', 'in'),
    fence('stderr'),
  );
  expect(problems).toEqual([]);
  expect(examples).toMatchObject([{ anchor: 'greet', hidden: true }]);
  expect(examples[0]?.example).toEqual(
    createExample({
      source: 'main = pure ()',
      stdin: 'in\n',
      files: { 'my data/a.txt': 'one\n\n' },
      arguments: ['a', 'b c'],
      exitCode: 3,
      expected: { output: { text: 'out\n', exact: true }, stderr: { text: '', exact: false } },
    }),
  );
});

test('an example survives the trip through a page, without its default fields', () => {
  const example = createExample({ source: '</script>"', endless: true });
  expect(encodeExample(example)).toBe('{"source":"</script>\\"","endless":true}');
  expect(decodeExample(encodeExample(example))).toEqual(example);
});

test('other languages, and examples quoted in a longer fence, are left alone', () => {
  const quoted = ['````md', fence('haskell', 'x ='), '````'].join('\n');
  expect(extract(fence('js nonsense', '1'), fence('', 'x'), quoted)).toEqual({
    examples: [],
    problems: [],
  });
});

test("Pandoc's attributes give the language and the options", () => {
  const { examples, problems } = extract(
    fence('{.sourceCode .Haskell #greet args="a }" hidden}', 'main = pure ()'),
    fence('{.output} exact', '...'),
    fence('{.python .numberLines}', 'pass'),
  );
  expect(problems).toEqual([]);
  expect(examples).toMatchObject([
    {
      anchor: 'greet',
      hidden: true,
      example: { arguments: ['a', '}'], expected: { output: { exact: true } } },
    },
  ]);
});

describe('dependencies', () => {
  test('`with` brings what the named blocks build on too, each once and in page order', () => {
    const { examples } = extract(
      fence('haskell id=a', 'a = 1'),
      fence('haskell id=b with=a', 'b = a'),
      fence('haskell id=c with=a', 'c = a'),
      fence('haskell with=c,b', 'd = b + c'),
    );
    expect(names(examples[3]?.example.joined)).toEqual(['a', 'b', 'c']);
  });

  test('a transcript loads the nearest block that compiles, unless told otherwise', () => {
    const { examples } = extract(
      fence('haskell id=far', 'x = 0'),
      fence('haskell id=near', 'x = 1'),
      fence('haskell id=broken', 'x = y'),
      fence('error', '...'),
      fence('haskell unchecked="needs a network"', 'x = 2'),
      fence('ghci', 'ghci> x'),
      fence('ghci with=far', 'ghci> x'),
      fence('ghci with=none', 'ghci> x'),
    );
    expect(examples.slice(4).map(({ example }) => names(example.joined))).toEqual([
      ['near'],
      ['far'],
      [],
    ]);
  });

  test('a later block sees the latest version of a module', () => {
    const { examples } = extract(
      fence('haskell', '-- module Wrong where', 'module A.B (x) where', 'x = 1'),
      fence('haskell', 'module A.B where', 'x = 2'),
      fence('haskell', 'import A.B'),
    );
    expect(examples.map(({ example }) => example.modules)).toEqual([
      [],
      [],
      [{ name: 'A.B', source: 'module A.B where\nx = 2' }],
    ]);
  });
});

const block = (options = '') => fence(`haskell ${options}`, 'x = 1');

test.each([
  ['an unknown option', [block('title=x')], 1, 'Unknown option `title`'],
  ['an option from the prototype', [block('constructor')], 1, 'Unknown option `constructor`'],
  ['an unknown id', [block('id=a'), block('with=b')], 5, 'Unknown id `b`'],
  ['an option after a comma', [fence('haskell,ignore', 'x')], 1, 'Unknown option `ignore`'],
  ['a file name after a colon', [fence('hs:Main.hs', 'x')], 1, 'Unknown option `Main.hs`'],
  ['a misspelt language', [fence('haskel', 'x =')], 1, 'Did you mean `haskell`?'],
  ['a misspelt companion', [block(), fence('outptu', '1')], 5, 'Did you mean `output`?'],
  ['a later id', [block('with=a'), block('id=a')], 1, 'Unknown id `a`'],
  ['a repeated id', [block('id=a'), block('id=a')], 5, 'already used, on line 1'],
  ['a repeated option', [block('hidden hidden')], 1, 'given twice'],
  ['a flag with a value', [block('hidden=no')], 1, 'takes no value'],
  ['no reason', [block('unchecked')], 1, 'needs a value'],
  ['an open quote', [block('args="a b')], 1, 'quote left open'],
  ['curly quotes', [block('args=“a b”')], 1, 'curly quote'],
  ['a bad exit code', [block('exit=one')], 1, 'from 0 to 255'],
  ['an exit from an endless block', [block('endless exit=1')], 1, 'never exits'],
  ['a companion with no block', [fence('output', '1')], 1, 'has no block'],
  ['a companion after text', [block(), 'So:', fence('output', '1')], 7, 'has no block'],
  ['a companion of another language', [fence('js', '1'), fence('output', '1')], 5, 'has no block'],
  ['two outputs', [block(), fence('output'), fence('output')], 8, 'already has'],
  ['output beside an error', [block(), fence('error'), fence('output')], 8, 'never runs'],
  ['a file without a name', [block(), fence('file')], 5, 'needs a path'],
  ['a file outside the folder', [block(), fence('file name=../x')], 5, 'inside the example'],
  [
    'output after a transcript',
    [fence('ghci', 'ghci> 1'), fence('output')],
    5,
    'takes no `output`',
  ],
  ['a transcript without a prompt', [fence('ghci', '', '1 + 1')], 3, 'must start with a prompt'],
  ['an open :{', [fence('ghci', 'ghci> 1', '1', 'ghci> :{', 'ghci| x = 1')], 4, 'never closed'],
  ['a fence open at the end', ['Text', '```haskell\nx = 1'], 3, 'never closed'],
  [
    'a fence closed by the next one',
    ['```haskell\nx = 1', fence('output', '1')],
    1,
    'never closed',
  ],
  ['another fence swallowing an example', ['```sh\nls', block()], 1, 'never closed'],
  ['a fence that is part of HTML', [`<div>\n${block()}\n</div>`], 2, 'blank line'],
])('%s is an error at its line', (_name, blocks, line, words) => {
  expect(extract(...blocks).problems).toEqual([{ line, message: expect.stringContaining(words) }]);
});

test('error codes are found in error fences and in responses', () => {
  const text = page(
    fence('haskell id=wrong', 'x = y'),
    fence('error', 'Main.hs:1:5: error: [GHC-88464] Variable not in scope: y'),
    fence('ghci', 'ghci> not 1', '<interactive>:1:5: error: [GHC-39999]', '    • No instance'),
    fence('haskell', 'x = y'),
    fence('error', 'Main.hs:1:5: error: [GHC-83865]', '  • Mismatch: A', '    with: B', '  • In x'),
  );
  expect(findErrorCodes(text, 'mdx')).toEqual([
    { code: '88464', anchor: 'wrong', summary: 'Variable not in scope: y' },
    { code: '39999', anchor: 'example-2', summary: 'No instance' },
    { code: '83865', anchor: 'example-3', summary: 'Mismatch: A with: B' },
  ]);
});
