/** GHC's coverage check remembers what enclosing matches have found. We only note that they looked. */
import { patternBinders } from '../../syntax/binders.ts';
import type { Clause, Expression } from '../../syntax/tree.ts';
import type { Checker } from '../inference/checker.ts';

/**
 * Whether GHC may know something of a scrutinee: it is built in place, or holds a variable that an
 * enclosing or earlier clause has already looked at.
 */
export function mayBeKnown(checker: Checker, scrutinee: Expression): boolean {
  switch (scrutinee.kind) {
    case 'parenthesised':
      return mayBeKnown(checker, scrutinee.inner);
    case 'tuple':
      return scrutinee.elements.some((element) => element && mayBeKnown(checker, element));
    case 'variable':
      return checker.examined.has(scrutinee.name.id);
    case 'application':
      return mayBeKnown(checker, scrutinee.head);
    default:
      return scrutinee.kind !== 'infix' || scrutinee.operator.kind === 'constructor';
  }
}

/** Records that the variables in a scrutinee are looked at, for the matches inside its alternatives. */
export function markExamined(checker: Checker, scrutinee: Expression | null): void {
  if (scrutinee?.kind === 'variable') checker.examined.add(scrutinee.name.id);
  if (scrutinee?.kind === 'parenthesised') markExamined(checker, scrutinee.inner);
  if (scrutinee?.kind === 'tuple')
    for (const element of scrutinee.elements) markExamined(checker, element);
}

/** The variables of a clause name values that have failed the clauses before it. */
export function markLaterClauses(checker: Checker, clauses: Clause[]): void {
  const patterns = clauses.slice(1).flatMap((clause) => clause.patterns);
  for (const { id } of patterns.flatMap(patternBinders)) checker.examined.add(id);
}
