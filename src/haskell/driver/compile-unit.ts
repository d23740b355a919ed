/** One module's compilation, with its problems worded and the compiler's own failures caught. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { moduleDiagnostic } from '../diagnostics/modules.ts';
import type { SyntaxProblem } from '../syntax/problems.ts';
import { START_OF_FILE } from '../syntax/span.ts';
import type { Libraries } from './libraries.ts';
import { runPhases } from './phases.ts';
import type { PhaseOptions, Progress, Unit } from './phases.ts';

export interface UnitResult {
  /** Null if the compiler itself failed. */
  progress: Progress | null;
  diagnostics: Diagnostic[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

export function crashDiagnostic(error: unknown, file: string): Diagnostic {
  return moduleDiagnostic({ kind: 'crash', error }, file, START_OF_FILE);
}

/** Words the problems of a text that could not be parsed. */
export async function reportUnparsed(
  file: string,
  problems: SyntaxProblem[],
): Promise<Diagnostic[]> {
  const { syntaxDiagnostics } = await import('./report.ts');
  return syntaxDiagnostics(problems, { file, flags: [] });
}

function attempt(file: string, work: () => UnitResult): UnitResult {
  try {
    return work();
  } catch (error) {
    return { progress: null, diagnostics: [crashDiagnostic(error, file)] };
  }
}

/** Rejects only if a download fails. */
export async function compileUnit(
  unit: Unit,
  options: PhaseOptions,
  libraries: Libraries,
): Promise<UnitResult> {
  const result = attempt(unit.file, () => ({
    progress: runPhases(unit, options),
    diagnostics: [],
  }));
  const { progress } = result;
  if (progress === null) return result;
  const warned = [
    unit.syntaxProblems,
    progress.resolution.warnings,
    progress.checked?.warnings ?? [],
  ].some((found) => found.length > 0);
  if (progress.compiled !== null && !warned) return result;
  const [{ reportProgress }, index] = await Promise.all([
    import('./report.ts'),
    progress.compiled === null ? libraries.nameIndex() : undefined,
  ]);
  return attempt(unit.file, () => {
    const diagnostics = reportProgress(unit, progress, index);
    // Under -Werror, a warning stops a module that every phase has passed.
    const compiled = hasErrors(diagnostics) ? null : progress.compiled;
    return { progress: { ...progress, compiled }, diagnostics };
  });
}
