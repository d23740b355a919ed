/** Defaulting (Report 4.3.4), with GHCi's extended rules and the rule for overloaded strings. */
import { KNOWN_CLASSES, KNOWN_TYPES } from '../../names/known.ts';
import type { Id } from '../../syntax/name.ts';
import { metasOf } from '../traverse.ts';
import {
  CHAR,
  classConstraint,
  constructorType,
  expand,
  INTEGER,
  LIST,
  listType,
  splitApplication,
  UNIT,
} from '../type.ts';
import type { Meta, Type } from '../type.ts';
import { classWanted, emptyWanteds, isSolved, typesOfWanted } from './constraints.ts';
import type { ClassWanted, Wanted, Wanteds } from './constraints.ts';
import { floatingWanteds } from './floating.ts';
import { hasInsoluble } from './report.ts';
import type { Scope } from './scope.ts';
import { solveWanteds } from './solve.ts';
import type { Solver } from './solver.ts';

export interface DefaultingRules {
  /** The types of the module's `default` declaration. */
  declared: Type[] | null;
  extended: boolean;
  overloadedStrings: boolean;
}

type ClassName = keyof typeof KNOWN_CLASSES;

function classes(...names: ClassName[]): Id[] {
  return names.map((name) => KNOWN_CLASSES[name]);
}

const NUMERIC = classes(
  'num',
  'real',
  'integral',
  'fractional',
  'floating',
  'realFrac',
  'realFloat',
);
const INTERACTIVE = classes('show', 'eq', 'ord', 'foldable', 'traversable');
const STANDARD = [
  ...NUMERIC,
  ...INTERACTIVE,
  ...classes('enum', 'ix', 'bounded', 'read', 'semigroup', 'monoid', 'isString'),
  ...classes('functor', 'applicative', 'alternative', 'monad', 'monadPlus'),
];

/** The classes that make a type variable worth defaulting. */
export function defaultableClasses(rules: DefaultingRules): Id[] {
  return [
    ...NUMERIC,
    ...(rules.overloadedStrings ? classes('isString') : []),
    ...(rules.extended ? INTERACTIVE : []),
  ];
}

function candidateTypes(rules: DefaultingRules): Type[] {
  return (
    rules.declared ?? [
      ...(rules.extended ? [UNIT, LIST] : []),
      INTEGER,
      constructorType(KNOWN_TYPES.double),
      ...(rules.overloadedStrings ? [listType(CHAR)] : []),
    ]
  );
}

/** A constraint of the form `C a`. */
interface Simple {
  classId: Id;
  meta: Meta;
  wanted: ClassWanted;
}

function asSimple(wanted: Wanted): Simple | null {
  if (wanted.kind !== 'class') return null;
  const { head, arguments: types } = splitApplication(wanted.constraint);
  if (head.kind !== 'constructor' || types.length !== 1) return null;
  const meta = expand(types[0]);
  return meta.kind === 'meta' ? { classId: head.id, meta, wanted } : null;
}

function satisfies(solver: Solver, scope: Scope, group: Simple[], type: Type): boolean {
  const trial = emptyWanteds();
  trial.simple = group.map(({ classId, wanted }) =>
    classWanted(classConstraint(classId, type), wanted.origin, wanted.site),
  );
  solveWanteds(solver, scope, trial);
  return isSolved(trial);
}

/** Gives a default to each ambiguous variable that may have one. Tells whether there was any. */
function applyDefaults(
  solver: Solver,
  scope: Scope,
  wanteds: Wanteds,
  rules: DefaultingRules,
): boolean {
  const groups = new Map<Meta, Simple[]>();
  const entangled = new Set<Meta>();
  for (const wanted of floatingWanteds(scope, wanteds, true)) {
    // An ambiguity check asks whether a type decides its variables without such help.
    if (wanted.site.frames?.item.kind === 'ambiguityCheck') continue;
    const simple = asSimple(wanted);
    if (!simple) metasOf(typesOfWanted(wanted), entangled);
    else if (groups.has(simple.meta)) groups.get(simple.meta)?.push(simple);
    else groups.set(simple.meta, [simple]);
  }
  const defaultable = defaultableClasses(rules);
  let changed = false;
  for (const [meta, group] of groups) {
    if (!group.some(({ classId }) => defaultable.includes(classId))) continue;
    const isStandard =
      !entangled.has(meta) && group.every(({ classId }) => STANDARD.includes(classId));
    if (!rules.extended && !isStandard) continue;
    meta.solution =
      candidateTypes(rules).find((type) => satisfies(solver, scope, group, type)) ?? null;
    changed ||= meta.solution !== null;
  }
  return changed;
}

/** Solves the constraints of a whole module. What is left in `wanteds` is in error. */
export function solveWithDefaults(
  solver: Solver,
  scope: Scope,
  wanteds: Wanteds,
  rules: DefaultingRules,
): void {
  do solveWanteds(solver, scope, wanteds);
  while (
    !isSolved(wanteds) &&
    !hasInsoluble(solver, wanteds) &&
    applyDefaults(solver, scope, wanteds, rules)
  );
}
