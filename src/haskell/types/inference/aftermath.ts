/**
 * Some faults make GHC give up on a declaration. We go on, because the rest of its types are still
 * worth showing, and so must keep quiet about what GHC would never have come to.
 */
import { chainItems } from '../origin.ts';
import type { Site } from '../origin.ts';
import type { Fault, TypeProblem } from '../problems.ts';

const FATAL: ReadonlySet<TypeProblem['kind']> = new Set<Fault['kind']>([
  'typeAsTerm',
  'constructorArity',
  'clauseArity',
  'notAField',
  'noConstructorWithFields',
  'existentialField',
  'existentialInLazyPattern',
  'typeVariableInPatternBinding',
  'badTypeApplication',
  'unidirectionalSynonym',
]);

/** Something that all the problems of one top-level declaration have in common. */
export function declarationOf(problem: TypeProblem | Site): object {
  const frames = 'frames' in problem ? chainItems(problem.frames) : [];
  const outermost = frames.at(-1) ?? problem;
  return 'owner' in outermost ? (outermost.owner ?? outermost) : outermost;
}

export function isFatal(problem: TypeProblem): boolean {
  if (problem.kind === 'noSuchField') return problem.frames?.item.kind === 'pattern';
  return FATAL.has(problem.kind);
}

/** Whether GHC would have given up before it came to a place, given the problems so far. */
export function isPastFatalFault(problems: readonly TypeProblem[], site: Site): boolean {
  const latest = problems.findLast(isFatal);
  return latest !== undefined && declarationOf(latest) === declarationOf(site);
}

function isAmbiguousSignature(problem: TypeProblem): boolean {
  return problem.kind !== 'declaration' && problem.frames?.item.kind === 'ambiguityCheck';
}

/** `problems` are in order of position. */
export function withoutAftermath(problems: TypeProblem[]): TypeProblem[] {
  if (problems.some(isAmbiguousSignature)) return problems.filter(isAmbiguousSignature);
  const lastWords = new Map<object, TypeProblem>();
  for (const problem of problems.toReversed()) {
    if (isFatal(problem)) lastWords.set(declarationOf(problem), problem);
  }
  return problems.filter((problem) => {
    const fatal = lastWords.get(declarationOf(problem));
    if (!fatal || fatal === problem) return true;
    return problem.kind !== 'unsolved' && problem.span.end <= fatal.span.start;
  });
}
