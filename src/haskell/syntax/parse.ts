/** The entries to the parser: a module, a line typed at GHCi, and the argument of a command. */
import { extensionsOf } from './extensions.ts';
import { readHeader } from './lexer/header.ts';
import type { Header } from './lexer/header.ts';
import { lex } from './lexer/lexer.ts';
import type { Command, Module } from './module-tree.ts';
import { parseExpression } from './parser/expressions.ts';
import { parseModuleBody } from './parser/module.ts';
import type { ModuleBody } from './parser/module.ts';
import { Parser } from './parser/parser.ts';
import { parseStatement } from './parser/statements.ts';
import { parseKindedType, signatureOf } from './parser/types.ts';
import { SyntaxFailure } from './problems.ts';
import type { SyntaxProblem } from './problems.ts';

export interface ParseOptions {
  /** Words as in a LANGUAGE pragma, applied before the text's own pragmas. */
  settings?: readonly string[];
  /** Whether the text is one of the libraries, which may declare primitives. */
  library?: boolean;
  /** The number of the text's first line. */
  firstLine?: number;
}

export interface Parsed {
  /**
   * Null when the text cannot be parsed. There can be a tree and errors too: those that GHC reports
   * together with errors about names.
   */
  module: Module | null;
  /** What GHCi is to run or describe, in the scope of `module`. */
  command: Command | null;
  /** The words of the text's own LANGUAGE pragmas. */
  pragmas: string[];
  /** Errors and warnings. */
  problems: SyntaxProblem[];
}

type Grammar = (parser: Parser) => Partial<ModuleBody> & { command?: Command };

function unparsed(problems: SyntaxProblem[]): Parsed {
  return { module: null, command: null, pragmas: [], problems };
}

function failureOf(error: unknown): SyntaxProblem {
  if (error instanceof SyntaxFailure) return error.problem;
  throw error;
}

function parseAfterHeader(
  grammar: Grammar,
  text: string,
  options: ParseOptions,
  header: Header,
): Parsed {
  const { settings: pragmas, flags } = header;
  const extensions = extensionsOf([...(options.settings ?? []), ...pragmas]);
  const lexed = lex(text, extensions, options.firstLine);
  const parser = new Parser(text, lexed, extensions, options.library ?? false);
  const failed = (more: SyntaxProblem[]): Parsed => {
    const reached = lexed.problems.filter(({ span }) => span.start <= parser.token.span.start);
    return unparsed([...reached, ...parser.problems, ...more]);
  };
  try {
    const { command = null, ...body } = grammar(parser);
    if (!parser.at('end')) parser.unexpected();
    parser.reportUnclaimed();
    if (parser.problems.length > 0) return failed([]);
    const naked = parser.deferred.find((problem) => problem.kind === 'nakedExpression');
    if (naked !== undefined) return failed([naked]);
    const module = { header: null, imports: [], declarations: [], ...body, extensions, flags };
    return { module, command, pragmas, problems: [...lexed.problems, ...parser.deferred] };
  } catch (error) {
    return failed([failureOf(error)]);
  }
}

function parseWith(grammar: Grammar, text: string, options: ParseOptions): Parsed {
  try {
    return parseAfterHeader(grammar, text, options, readHeader(text, options.firstLine));
  } catch (error) {
    return unparsed([failureOf(error)]);
  }
}

/** Parses a source file. */
export function parseModule(text: string, options: ParseOptions = {}): Parsed {
  return parseWith(parseModuleBody, text, options);
}

const promptStatement: Grammar = (parser) => {
  const statement = parseStatement(parser) ?? parser.unexpected();
  if (statement.kind === 'let') return { declarations: statement.bindings.declarations };
  return { command: { kind: 'statement', statement } };
};

/**
 * Parses what is typed at GHCi's prompt: a statement if it is one, and otherwise imports and
 * declarations. The bindings of a `let` statement become the module's declarations.
 */
export function parseInput(text: string, options: ParseOptions = {}): Parsed {
  const statement = parseWith(promptStatement, text, options);
  return statement.module === null ? parseWith(parseModuleBody, text, options) : statement;
}

/** Parses the argument of `:type`. */
export function parseTypeQuery(text: string, options: ParseOptions = {}): Parsed {
  const grammar: Grammar = (parser) => ({
    command: { kind: 'typeOf', expression: parseExpression(parser) },
  });
  return parseWith(grammar, text, options);
}

/** Parses the argument of `:kind`. */
export function parseKindQuery(text: string, options: ParseOptions = {}): Parsed {
  const grammar: Grammar = (parser) => ({
    command: { kind: 'kindOf', signature: signatureOf(parseKindedType(parser)) },
  });
  return parseWith(grammar, text, options);
}
