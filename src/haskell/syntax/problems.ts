/** What can be wrong with a program's syntax. `diagnostics/syntax.ts` words it. */
import type { TokenType } from './lexer/token.ts';
import type { Name } from './name.ts';
import type { Span } from './span.ts';
import type { Expression } from './tree.ts';
import type { TypeSyntax } from './type-tree.ts';

/** A piece of syntax that needs an extension. */
export type Feature =
  | 'lambdaCase'
  | 'multiWayIf'
  | 'viewPattern'
  | 'wildcardPattern'
  | 'wildcardConstruction'
  | 'fieldPun'
  | 'parallelComprehension'
  | 'tupleSection'
  | 'emptyCase'
  | 'bangPattern'
  | 'typeApplication'
  | 'numericUnderscores'
  | 'explicitForall'
  | 'postpositiveQualified'
  | 'packageImport'
  | 'qualifiedDo'
  | 'linearFunction'
  | 'derivingStrategy'
  | 'derivingVia'
  | 'derivingClauses'
  | 'standaloneDeriving'
  | 'functionalDependencies'
  | 'defaultSignature'
  | 'family'
  | 'datatypeContext'
  | 'lazyField'
  | 'quotation';

/** Where a pattern stands, which decides what GHC suggests when it is no pattern. */
export type PatternPlace =
  { kind: 'statement' } | { kind: 'operand'; operator: Name } | { kind: 'other' };

/** The innermost block that indentation had opened at a parse error. */
export interface OpenBlock {
  keyword: string;
  column: number;
  line: number;
}

export type LexicalProblem = { span: Span } & (
  | {
      kind: 'lexical';
      fault: 'character' | 'literal' | 'escapeRange' | 'openComment';
      /** Null at the end of the input. */
      character: string | null;
    }
  | { kind: 'curlyQuote'; character: string }
  | { kind: 'suffixAt' }
  | { kind: 'tabs'; count: number }
  | { kind: 'spliceLookalike'; operator: string }
  | { kind: 'unknownExtension'; name: string }
  | { kind: 'malformedLanguagePragma' }
  | { kind: 'unknownFlag'; flag: string }
);

export type SyntaxProblem =
  | LexicalProblem
  | ({ span: Span } & (
      | {
          kind: 'unexpected';
          /** Empty for the end of the input, and for a token that layout supplied. */
          token: string;
          /** The one token that could have come next, if there was only one. */
          expected: TokenType | null;
          /** The text that leads up to the token, in which GHC looks for the likely cause. */
          before: string;
          block: OpenBlock | null;
          patternSynonyms: boolean;
        }
      | { kind: 'unsupported'; what: string }
      | { kind: 'tooDeep'; limit: number }
      | { kind: 'extensionOff'; feature: Feature; subject: string; context: string | null }
      | { kind: 'blockArgument'; block: Expression }
      | { kind: 'notAPattern'; expression: Expression; place: PatternPlace }
      | { kind: 'notAnExpression'; form: 'as' | 'lazy' | 'bang' | 'view'; text: string }
      | { kind: 'bareSection'; section: Expression }
      | { kind: 'emptyLambda' }
      | { kind: 'emptyQuotes' }
      | { kind: 'emptyUpdate' }
      | { kind: 'wildcardInUpdate' }
      | { kind: 'nakedExpression' }
      | { kind: 'invalidSignature'; left: Expression; patternSynonyms: boolean }
      | { kind: 'precedenceRange'; precedence: bigint }
      | { kind: 'qualifiedTwice' }
      | { kind: 'membersOfVariable'; name: Name }
      | { kind: 'malformedHead'; head: TypeSyntax }
      | { kind: 'notAParameter'; type: TypeSyntax; keyword: string; name: Name; count: number }
      | { kind: 'notAConstructor'; text: string }
      | { kind: 'malformedConstructor'; text: string; infix: boolean }
      | { kind: 'tupleConstructor'; size: number }
      | { kind: 'lonelyTypeOperator'; operator: Name }
      | { kind: 'misplacedRecord'; text: string }
      | { kind: 'misplacedStrictness'; text: string }
      | { kind: 'foreignEquation'; synonym: Name; text: string }
    ));

export function isWarning(problem: SyntaxProblem): boolean {
  return problem.kind === 'tabs' || problem.kind === 'spliceLookalike';
}

/** Thrown at a problem that reading cannot go past. It never leaves `syntax/`. */
export class SyntaxFailure extends Error {
  readonly problem: SyntaxProblem;

  constructor(problem: SyntaxProblem) {
    super(problem.kind);
    this.problem = problem;
  }
}
