/** The texts of the exceptions that a failed match throws. They are GHC's, to the letter. */
import { renderFlat } from '../../syntax/document-layout.ts';
import { SyntaxPrinter } from '../../syntax/printer/index.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { Span } from '../../syntax/span.ts';
import type { Pattern } from '../../syntax/tree.ts';
import type { Failure } from '../elaborated.ts';
import type { MatchOwner } from '../origin.ts';
import type { Checker } from './checker.ts';

export function describePlace(checker: Checker, span: Span): string {
  return describeSpan(checker.options.file, span);
}

export function failureAt(
  checker: Checker,
  span: Span,
  exception: Failure['exception'],
  text: string,
): Failure {
  return { exception, message: `${describePlace(checker, span)}: ${text}\n` };
}

function describeOwner(owner: MatchOwner): string {
  switch (owner.kind) {
    case 'function':
      return `patterns in function ${owner.name.text}`;
    case 'case':
    case 'lambda':
      return `patterns in ${owner.kind}`;
    case 'lambdaCase':
      return `patterns in \\case${owner.plural ? 's' : ''}`;
    case 'multiIf':
      return 'guards in multi-way if';
    case 'patternBinding':
      return 'guards in pattern binding';
  }
}

export function matchFailure(checker: Checker, owner: MatchOwner, span: Span): Failure {
  return failureAt(checker, span, 'PatternMatchFail', `Non-exhaustive ${describeOwner(owner)}`);
}

/** For a lazy pattern, or the pattern of a binding. */
export function patternFailure(checker: Checker, pattern: Pattern, span: Span): Failure {
  let inner = pattern;
  while (inner.kind === 'parenthesised' || inner.kind === 'bang') inner = inner.inner;
  const text = renderFlat(new SyntaxPrinter({ elide: false }).pattern(inner));
  return failureAt(checker, span, 'PatternMatchFail', `Non-exhaustive patterns in ${text}`);
}
