/** The edits that turn one `do` block into `>>=`, `>>` and `let` (Report 3.14), a line for each statement. */
import { lex } from '../lexer/lexer.ts';
import { describeSpan } from '../span.ts';
import type { Span } from '../span.ts';
import type { Expression, Pattern, Statement } from '../tree.ts';
import type { Block, Edit } from './edits.ts';
import { isFailable } from './failable.ts';
import { blockOver } from './search.ts';
import type { FoundDo } from './search.ts';

export interface Rewriting {
  source: string;
  /** For the message that `fail` is given. */
  file: string;
  soleConstructors: ReadonlySet<string>;
  /** A variable that the source does not use. */
  freshName: string;
  /** The qualifier, with its dot, that the standard names need. Usually empty. */
  prefix: string;
  edits: Edit[];
  blocks: Block[];
}

type Bind = Extract<Statement, { kind: 'bind' }>;

/** These reach as far right as they can, so an operator after one would become part of it. */
const OPEN_ENDED = new Set<Expression['kind']>([
  'lambda',
  'lambdaCase',
  'let',
  'if',
  'multiIf',
  'case',
]);
/** These would bind less tightly than an operator on either side. */
const LOOSE = new Set<Expression['kind']>(['chain', 'annotated']);
const COMPOUND_PATTERNS = new Set<Pattern['kind']>(['chain', 'annotated', 'lazy', 'bang', 'view']);
const CASE_BODY_INDENT = 4;
const NO_EXTENSIONS = new Set<string>();

function needsParenthesesBefore(expression: Expression): boolean {
  if (expression.kind === 'application') return OPEN_ENDED.has(expression.argument.kind);
  return expression.kind === 'do' || OPEN_ENDED.has(expression.kind) || LOOSE.has(expression.kind);
}

function isAtomic(pattern: Pattern): boolean {
  if (pattern.kind === 'constructor') return pattern.arguments.length === 0;
  return !COMPOUND_PATTERNS.has(pattern.kind);
}

class Translation {
  private readonly rewriting: Rewriting;
  private readonly block: FoundDo;
  private readonly last: Statement;
  /** What closes each `case` that a failable pattern opened, outermost first. */
  private readonly fallbacks: Pick<Edit, 'text' | 'anchor'>[] = [];

  constructor(rewriting: Rewriting, block: FoundDo) {
    this.rewriting = rewriting;
    this.block = block;
    this.last = block.statements[block.statements.length - 1];
  }

  translate(): void {
    const { span, statements, needsParentheses } = this.block;
    for (const [index, statement] of statements.entries()) {
      const next = statements.at(index + 1);
      if (next === undefined) this.finish(statement, statements.at(-2));
      else this.continueWith(statement, next);
      this.dropPunctuation(statement.span.end, next?.span.start ?? span.end);
    }
    const hasBraces = this.rewriting.source[span.end - 1] === '}' && span.end > this.last.span.end;
    const enclosed = needsParentheses || (hasBraces && this.fallbacks.length > 0);
    this.dropKeyword(enclosed ? '(' : '');
    for (const { text, anchor } of this.fallbacks.toReversed())
      this.append(this.last.span, text, anchor);
    if (enclosed) this.append(this.last.span, ')');
  }

  /** At one place, what ends an inner block comes first, and what starts one comes last. */
  private append({ end }: Span, text: string, anchor?: Block): void {
    this.rewriting.edits.push({ start: end, end, text, rank: -this.block.depth, anchor });
  }

  private replace(start: number, end: number, text: string): void {
    this.rewriting.edits.push({ start, end, text, rank: this.block.depth });
  }

  private textOf({ start, end }: { start: number; end: number }): string {
    return this.rewriting.source.slice(start, end);
  }

  /** Removes the semicolons and braces from a stretch that holds only those, space and comments. */
  private dropPunctuation(start: number, end: number): void {
    const gap = this.textOf({ start, end });
    for (const { type, span } of lex(gap, NO_EXTENSIONS).tokens) {
      const spaces = /(?<![\n ]) *$/.exec(gap.slice(0, span.start))?.[0].length ?? 0;
      if (type !== 'end') this.replace(start + span.start - spaces, start + span.end, '');
    }
  }

  private dropKeyword(opening: string): void {
    const { span, statements } = this.block;
    const first = statements[0].span;
    const keywordEnd = span.start + 'do'.length;
    if (/^[ \t{]*$/.test(this.textOf({ start: keywordEnd, end: first.start }))) {
      return this.replace(span.start, first.start, opening);
    }
    const lineBreak = Math.max(0, this.rewriting.source.lastIndexOf('\n', span.start));
    const before = this.textOf({ start: lineBreak, end: span.start });
    const blank = opening === '' ? before.length - before.trimEnd().length : 0;
    this.replace(span.start - blank, keywordEnd, opening);
    this.dropPunctuation(keywordEnd, first.start);
  }

  private finish(statement: Statement, previous: Statement | undefined): void {
    const followsOperator = previous?.kind === 'expression';
    if (
      followsOperator &&
      statement.kind === 'expression' &&
      LOOSE.has(statement.expression.kind)
    ) {
      this.replace(statement.span.start, statement.span.start, '(');
      this.append(statement.span, ')');
    }
  }

  private continueWith(statement: Statement, next: Statement): void {
    if (statement.kind === 'let' || statement.kind === 'rec')
      return this.append(statement.span, ' in');
    const { expression, span } = statement;
    const enclosed = needsParenthesesBefore(expression);
    this.replace(span.start, expression.span.start, enclosed ? '(' : '');
    this.keepAligned(expression.span);
    if (enclosed) this.append(span, ')');
    if (statement.kind === 'bind') this.bind(statement, next);
    else this.append(span, ` ${this.rewriting.prefix}>>`);
  }

  /** Lines that were lined up under an expression move with it. Lines that hang further left stay. */
  private keepAligned(span: Span): void {
    const indents = [...this.textOf(span).matchAll(/\n( *)\S/g)].map(([, spaces]) => spaces.length);
    if (indents.every((indent) => indent >= span.column - 1)) {
      this.rewriting.blocks.push({ ...blockOver(span, span), afterInsertions: true });
    }
  }

  private bind({ pattern, span }: Bind, next: Statement): void {
    const { soleConstructors, freshName, prefix, file, blocks } = this.rewriting;
    const written = this.textOf(pattern.span);
    if (!isFailable(pattern, soleConstructors)) {
      return this.append(
        span,
        ` ${prefix}>>= \\${isAtomic(pattern) ? written : `(${written})`} ->`,
      );
    }
    const anchor = blockOver(span, span);
    blocks.push(anchor, blockOver(next.span, this.last.span, CASE_BODY_INDENT));
    const alternative = pattern.kind === 'annotated' ? `(${written})` : written;
    this.append(
      span,
      ` ${prefix}>>= \\${freshName} -> case ${freshName} of\n  ${alternative} ->`,
      anchor,
    );
    const message = `Pattern match failure in 'do' block at ${describeSpan(file, pattern.span)}`;
    this.fallbacks.push({ text: `\n  _ -> ${prefix}fail ${JSON.stringify(message)}`, anchor });
  }
}

/** Adds a block's edits to `rewriting`. */
export function translateDo(rewriting: Rewriting, block: FoundDo): void {
  new Translation(rewriting, block).translate();
}
