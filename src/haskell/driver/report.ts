/** Words what the phases found. Loaded only when they found something, which keeps start-up short. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nameDiagnostics } from '../diagnostics/names/index.ts';
import { syntaxDiagnostics } from '../diagnostics/syntax/index.ts';
import { typeDiagnostics, typeWarningDiagnostics } from '../diagnostics/types/index.ts';
import { isWarning } from '../syntax/problems.ts';
import { environmentOf } from './environment.ts';
import type { Progress, Unit } from './phases.ts';

export { syntaxDiagnostics };

/** Gives, for a name, the library modules that export it. */
export type LibraryIndex = (text: string) => string[];

/** The parser's warnings, and then the errors of the first phase that had any, or else the warnings. */
export function reportProgress(
  { file, module, syntaxProblems }: Unit,
  progress: Progress,
  libraryIndex?: LibraryIndex,
): Diagnostic[] {
  const { scope, problems, warnings, lateProblems } = progress.resolution;
  const context = { file, flags: module.flags, scope, libraryIndex };
  const early = syntaxDiagnostics(syntaxProblems.filter(isWarning), context);
  const refusals = syntaxProblems.filter((problem) => !isWarning(problem));
  if (refusals.length > 0 || problems.length > 0) {
    const errors = [...syntaxDiagnostics(refusals, context), ...nameDiagnostics(problems, context)];
    return [...early, ...errors.sort((left, right) => left.span.start - right.span.start)];
  }
  const typeProblems = progress.checked?.problems ?? [];
  if (typeProblems.length > 0) {
    const environment = environmentOf(progress);
    return [...early, ...typeDiagnostics(typeProblems, { ...context, environment })];
  }
  if (lateProblems.length > 0) return [...early, ...nameDiagnostics(lateProblems, context)];
  const omissions = typeWarningDiagnostics(progress.checked?.warnings ?? [], {
    ...context,
    environment: environmentOf(progress),
  });
  return [...early, ...nameDiagnostics(warnings, context), ...omissions];
}
