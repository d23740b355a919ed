/** How GHC refuses each piece of syntax whose extension is off. */
import { vcat } from '../../syntax/document.ts';
import type { Feature } from '../../syntax/problems.ts';
import { intendedExtension } from './wording.ts';
import type { Wording } from './wording.ts';

function suggesting(extension: string, code: string, ...lines: string[]): Wording {
  return { code, lines, fixes: [intendedExtension(extension)] };
}

function uncoded(...lines: string[]): Wording {
  return { code: null, lines };
}

function illegalStrategy(strategy: string, extension: string): Wording {
  return uncoded(
    `Illegal deriving strategy: ${strategy}`,
    `Use ${extension} to enable this extension`,
  );
}

function illegalQuotation(text: string): Wording {
  return {
    ...uncoded(
      `• Syntax error on ${text}`,
      `  ${intendedExtension('TemplateHaskell or TemplateHaskellQuotes')}`,
      `• In the Template Haskell quotation ${text}`,
    ),
    hint: 'Single quotes hold exactly one character. A string needs double quotes.',
  };
}

const REFUSALS: Record<Feature, (subject: string, context: string | null) => Wording> = {
  lambdaCase: () => suggesting('LambdaCase', '51179', 'Illegal \\case'),
  multiWayIf: () => suggesting('MultiWayIf', '28985', 'Illegal multi-way if-expression'),
  viewPattern: (text) => suggesting('ViewPatterns', '22406', `Illegal view pattern:  ${text}`),
  wildcardPattern: () => suggesting('RecordWildCards', '37132', "Illegal `..' in record pattern"),
  wildcardConstruction: () =>
    suggesting('RecordWildCards', '37132', "Illegal `..' in record construction"),
  fieldPun: (field) =>
    suggesting('NamedFieldPuns', '44287', `Illegal use of punning for field ‘${field}’`),
  parallelComprehension: () =>
    suggesting(
      'ParallelListComp',
      '42026',
      'Unexpected parallel statement in a list comprehension',
    ),
  tupleSection: () => suggesting('TupleSections', '59155', 'Illegal tuple section'),
  emptyCase: () =>
    uncoded('Empty list of alternatives in case expression', '  Use EmptyCase to allow this'),
  bangPattern: (text) => suggesting('BangPatterns', '79767', 'Illegal bang-pattern', text),
  typeApplication: (type) =>
    uncoded(
      `Illegal visible type application ‘@${type}’`,
      `  ${intendedExtension('TypeApplications')}`,
    ),
  numericUnderscores: (sort) =>
    suggesting('NumericUnderscores', '62330', `Illegal underscores in ${sort} literals`),
  explicitForall: () => ({
    code: '25955',
    lines: ['Illegal symbol ‘forall’ in type'],
    fixes: [
      vcat([
        intendedExtension('RankNTypes'),
        'or a similar language extension to enable explicit-forall syntax: forall <tvs>. <type>',
      ]),
    ],
  }),
  postpositiveQualified: () =>
    suggesting('ImportQualifiedPost', '87491', 'Found ‘qualified’ in postpositive position. '),
  packageImport: () => uncoded('Package-qualified imports are not enabled; use PackageImports'),
  qualifiedDo: (text) => suggesting('QualifiedDo', '40280', `Illegal qualified ‘${text}’ block`),
  linearFunction: () => suggesting('LinearTypes', '31574', 'Illegal use of linear functions'),
  derivingStrategy: (strategy) => illegalStrategy(strategy, 'DerivingStrategies'),
  derivingVia: () => illegalStrategy('via', 'DerivingVia'),
  derivingClauses: () =>
    uncoded(
      'Illegal use of multiple, consecutive deriving clauses',
      'Use DerivingStrategies to allow this',
    ),
  standaloneDeriving: () =>
    uncoded(
      'Illegal standalone deriving declaration',
      '  Use StandaloneDeriving to enable this extension',
    ),
  functionalDependencies: (name, context) =>
    uncoded(
      `• Fundeps in class ‘${name}’`,
      '  (Enable FunctionalDependencies to allow fundeps)',
      `• In the ${context}`,
    ),
  defaultSignature: (text) =>
    uncoded(
      `Unexpected default signature: ${text}`,
      'Use DefaultSignatures to enable default signatures',
    ),
  family: (name, context) =>
    uncoded(
      `• Illegal family declaration for ‘${name}’`,
      '    Enable TypeFamilies to allow indexed type families',
      `• In the ${context}`,
    ),
  datatypeContext: (text) =>
    suggesting('DatatypeContexts', '87429', `Illegal datatype context: ${text} =>`),
  lazyField: () => uncoded('Lazy annotation (~) without StrictData'),
  quotation: illegalQuotation,
};

export function wordRefusal(feature: Feature, subject: string, context: string | null): Wording {
  return REFUSALS[feature](subject.replaceAll(/\s+/g, ' '), context);
}
