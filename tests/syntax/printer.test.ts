import { describe, expect, test } from 'vitest';
import { renderLines, renderMessage } from '../../src/haskell/syntax/document-layout.ts';
import { fsep, hang, hcat, hsep, nest, sep, vcat } from '../../src/haskell/syntax/document.ts';
import { SyntaxPrinter } from '../../src/haskell/syntax/printer/index.ts';
import { declarationsOf } from './support.ts';

describe('documents', () => {
  const word = (length: number) => 'x'.repeat(length);

  test('a line holds 67 characters besides its indentation, and 100 in all', () => {
    expect(renderLines(sep([word(33), word(33)]))).toHaveLength(1);
    expect(renderLines(sep([word(33), word(34)]))).toHaveLength(2);
    expect(renderLines(nest(33, sep([word(33), word(33)])))).toHaveLength(1);
    expect(renderLines(nest(34, sep([word(33), word(33)])))).toHaveLength(2);
  });

  test('what must follow on the line counts', () => {
    expect(renderLines(hcat([sep([word(33), word(33)]), '!']))).toEqual([word(33), `${word(33)}!`]);
  });

  test('a paragraph fills its lines, and later lines start under the first', () => {
    const lines = renderLines(hsep(['•', fsep([word(30), word(30), word(30), 'y'])]));
    expect(lines).toEqual([`• ${word(30)} ${word(30)}`, `  ${word(30)} y`]);
  });

  test('a nested part joins the line above if that is short enough', () => {
    expect(renderLines(hang('f', 2, vcat(['a', 'b'])))).toEqual(['f a', '  b']);
    expect(renderLines(hang('go', 2, vcat(['a', 'b'])))).toEqual(['go', '  a', '  b']);
  });
});

describe('an equation is quoted as GHC 9.6.6 quotes it', () => {
  test.each([
    ['f = [1,2,3,4,5,6,7,8,9]', ['f = [1, 2, 3, ....]']],
    ['f = [[[[[[1,2],[3]]]]]]', ['f = [[[[...]]]]']],
    [
      'f = do { a <- getLine; let { b = 1; c = 2 }; print a; print b } where { g = 1; h = 2 }',
      [
        'f = do a <- getLine',
        '       let b = ...',
        '           ....',
        '       print a',
        '       ....',
        '  where',
        '      g = 1',
        '      h = 2',
      ],
    ],
    [
      'f = (\\case { 1 -> 2; _ -> 3 }, if | True -> 1 | False -> 2, [1..], (,1), (`div` 2))',
      [
        'f = (\\case',
        '       1 -> 2',
        '       _ -> 3, ',
        '     if | True -> 1',
        '        | False -> 2, ',
        '     [1 .. ], (, 1), (`div` 2))',
      ],
    ],
  ])('%s', (source, lines) => {
    const printer = new SyntaxPrinter({ elide: true });
    expect(renderMessage(printer.binding(declarationsOf(source)[0]))).toEqual(lines);
  });
});
