import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderLines } from '../../src/haskell/syntax/document-layout.ts';
import { SyntaxPrinter } from '../../src/haskell/syntax/printer/index.ts';
import { casesOf } from '../conformance/cases.ts';
import { declarationsOf, SETTINGS, shapeOf } from './support.ts';

/** Source text from a template, whose holes are filled from other generators. */
function text(strings: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) {
  return fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));
}

const several = (item: fc.Arbitrary<string>, separator: string) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(separator));
const variable = fc.constantFrom('x', "go'", 'größe', '(<+>)');
const literal = fc.constantFrom('0', '0xFF', '1.5e-3', "'\\''", '"a\\tb\\&"', '[]', '()');
const operator = fc.constantFrom('+', '-', '.', '!', '`div`', ':', 'M.!', '`M.Pair`');
const shallow = { maxDepth: 3, depthIdentifier: 'syntax' };

const grammar = fc.letrec<Record<string, string>>((tie) => {
  const [type, pattern, atom, expression] = ['type', 'pattern', 'atom', 'expression'].map((name) =>
    tie(name),
  );
  const [statement, binding] = [tie('statement'), tie('binding')];
  const qualifiers = several(text`${pattern} <- ${atom}`, ', ');
  const alternatives = several(text`${pattern} -> ${expression}`, '; ');
  return {
    type: fc.oneof(
      shallow,
      fc.constantFrom('a', 'Int', '()', 'M.Map', '(->)', '*', '_', "'Z", '3'),
      text`(${type} -> ${type})`,
      text`(Either ${type} ${type})`,
      text`[ ${type}]`,
      text`( ${type}, ${type})`,
      text`(${type} :+: ${type})`,
      text`(forall a {b} (c :: ${type}). (Eq a, a ~ b) => ${type})`,
    ),
    pattern: fc.oneof(
      shallow,
      fc.oneof(variable, literal, fc.constantFrom('_', 'Nothing', '(-1)')),
      text`(Pair ${pattern} ${pattern})`,
      text`(${pattern} : ${pattern})`,
      text`[${several(pattern, ', ')}]`,
      text`(${pattern}, ${pattern})`,
      text`whole@(${pattern})`,
      text`(~(${pattern}))`,
      text`(!(${pattern}))`,
      text`(${atom} -> ${pattern})`,
      text`(${pattern} :: ${type})`,
      text`R { a = ${pattern}, b, .. }`,
    ),
    atom: fc.oneof(
      shallow,
      fc.oneof(variable, literal, fc.constantFrom('Just', 'M.lookup', '(,,)')),
      text`(${expression})`,
      text`(${expression}, , ${expression})`,
      text`[${several(expression, ', ')}]`,
      text`[${atom}, ${atom} .. ${atom}]`,
      text`[${atom} ..]`,
      text`[${atom} | ${several(qualifiers, ' | ')}]`,
      text`(${atom} ${operator})`,
      text`(${operator} ${atom})`,
      text`R { a = ${expression}, b }`,
      text`x { a = ${expression} }`,
    ),
    expression: fc.oneof(
      shallow,
      several(atom, ' '),
      text`- ${atom} ${operator} ${expression}`,
      text`read @(${type}) ${atom}`,
      text`(${atom} :: ${type})`,
      text`\\ ${several(pattern, ' ')} -> ${expression}`,
      text`\\case { ${alternatives} }`,
      text`\\cases { ${pattern} ${pattern} | ${qualifiers} -> ${expression} }`,
      text`case ${expression} of { ${alternatives} }`,
      text`if ${expression} then ${expression} else ${expression}`,
      text`if { ${several(text`| ${qualifiers} -> ${expression}`, ' ')} }`,
      text`let { ${several(binding, '; ')} } in ${expression}`,
      text`do { ${several(statement, '; ')} }`,
    ),
    statement: fc.oneof(
      shallow,
      expression,
      text`${pattern} <- ${expression}`,
      text`let { ${binding} }`,
      text`rec { ${statement} }`,
    ),
    binding: fc.oneof(
      shallow,
      text`f ${pattern} = ${expression}`,
      text`${pattern} = ${expression} where { ${binding} }`,
      text`(${pattern} <+> ${pattern}) x ${several(text`| ${qualifiers} = ${expression}`, ' ')}`,
      text`f, (<+>) :: ${type}`,
      fc.constantFrom('infixr 5 +++, `op`', '{-# INLINE f #-}'),
    ),
  };
});

function expectToSurvivePrinting(declaration, settings: string[]) {
  const printed = renderLines(new SyntaxPrinter({ braces: true }).binding(declaration)).join('\n');
  expect(shapeOf(declarationsOf(`{${printed}}`, settings)), printed).toEqual(
    shapeOf([declaration]),
  );
}

test('a generated binding parses to the same tree after it is printed', () => {
  const property = fc.property(grammar.binding, (source) => {
    expectToSurvivePrinting(declarationsOf(source)[0], SETTINGS);
  });
  fc.assert(property, { seed: 2010, numRuns: 1000 });
});

test('so does every binding of the recorded programs', () => {
  const printable = ['function', 'pattern', 'signature', 'fixity', 'patternSynonym'];
  let count = 0;
  for (const { text: source } of casesOf('run')) {
    const settings = [...source.matchAll(/LANGUAGE([^#]*)/g)].flatMap(([, list]) =>
      list.match(/\w+/g),
    );
    for (const declaration of declarationsOf(source, [])) {
      if (!printable.includes(declaration.kind)) continue;
      expectToSurvivePrinting(declaration, settings);
      count++;
    }
  }
  expect(count).toBeGreaterThan(1000);
});
