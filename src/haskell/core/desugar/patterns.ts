/**
 * Pattern matching, by columns from the left. Neighbouring rows that test a column in the same way
 * share the test, and a failure jumps to the rows that follow, so no body is ever copied.
 */
import type { ConstructorShape, TermPattern } from '../../types/elaborated.ts';
import {
  apply,
  block,
  evaluateInto,
  lambda,
  literal,
  primitive,
  selectInto,
  ZERO,
} from '../build.ts';
import { Local, NUMERIC } from '../tree.ts';
import type { Alternative, Atom, Expr, Step } from '../tree.ts';
import { bindLazily } from './bindings.ts';
import { named } from './clauses.ts';
import { numberOf } from './constants.ts';
import type { Bound, Context } from './context.ts';
import { conditional, desugarTerm } from './terms.ts';

/** Builds a small expression that goes on to the next thing to try. */
export type Fail = () => Expr;

export interface Row {
  patterns: readonly TermPattern[];
  /** The variables of the patterns that have been matched so far. */
  bound: Bound;
  body: (fail: Fail) => Expr;
}

type Test = Exclude<TermPattern, { kind: 'bind' | 'deferred' }>;

/** A row whose first pattern has been taken off and reduced to what it tests. */
interface OpenRow<Kind extends Test['kind'] = Test['kind']> extends Row {
  test: Extract<Test, { kind: Kind }>;
}

/** Runs `attempt`, with a way to fail into `otherwise`. */
export function orElse(context: Context, attempt: (fail: Fail) => Expr, otherwise: Fail): Expr {
  const binder = new Local();
  const body = context.nest(() => attempt(() => apply(binder, [ZERO])));
  // Not merged with an inner lambda, whose parameters a failure does not supply.
  const value = lambda([new Local()], { kind: 'block', steps: [], result: otherwise() });
  return block([{ kind: 'let', binder, value }], body);
}

export function matchOne(
  context: Context,
  subject: Atom,
  pattern: TermPattern,
  succeed: () => Expr,
  fail: Fail,
): Expr {
  return matchRows(context, [subject], [{ patterns: [pattern], bound: [], body: succeed }], fail);
}

export function matchRows(context: Context, subjects: Atom[], rows: Row[], fail: Fail): Expr {
  if (rows.length === 0) return fail();
  for (let column = 0; column < subjects.length; column++) {
    const opened = rows.map((row) => open(row, subjects[column]));
    if (opened.some((row) => row.test.kind !== 'wildcard')) {
      const rest = subjects.slice(column + 1);
      const attempts = runsOf(opened).map(
        (run) => (next: Fail) => matchRun(context, subjects[column], rest, run, next),
      );
      return firstOf(context, attempts, 0, fail);
    }
    rows = opened;
  }
  const bodies = rows.map((row) => (next: Fail) => context.within(row.bound, () => row.body(next)));
  return firstOf(context, bodies, 0, fail);
}

function firstOf(
  context: Context,
  attempts: ((fail: Fail) => Expr)[],
  index: number,
  fail: Fail,
): Expr {
  if (index === attempts.length - 1) return attempts[index](fail);
  return orElse(context, attempts[index], () =>
    context.nest(() => firstOf(context, attempts, index + 1, fail)),
  );
}

function open(row: Row, subject: Atom): OpenRow {
  let { bound } = row;
  let pattern = row.patterns[0];
  for (;;) {
    if (pattern.kind === 'deferred') pattern = pattern.resolve();
    else if (pattern.kind === 'bind') {
      bound = [...bound, [pattern.id, subject]];
      pattern = pattern.inner;
    } else if (pattern.kind === 'constructor' && pattern.shape.isNewtype) {
      pattern = pattern.fields[0];
    } else return { test: pattern, patterns: row.patterns.slice(1), bound, body: row.body };
  }
}

function canShare(left: Test, right: Test): boolean {
  if (left.kind === 'lazy' || left.kind === 'view') return false;
  if (left.kind === 'constant' && left.constant.kind === 'string') return false;
  return left.kind === right.kind;
}

function runsOf(rows: OpenRow[]): OpenRow[][] {
  const runs: OpenRow[][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last !== undefined && canShare(last[0].test, row.test)) last.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** Puts patterns back at the front of a row. */
function prefixed(row: Row, patterns: readonly TermPattern[], bound: Bound = []): Row {
  const { body } = row;
  return { patterns: [...patterns, ...row.patterns], bound: [...row.bound, ...bound], body };
}

function matchRun(context: Context, subject: Atom, rest: Atom[], run: OpenRow[], fail: Fail): Expr {
  const next = (first: Atom[], rows: Row[]): Expr =>
    context.nest(() => matchRows(context, [...first, ...rest], rows, fail));
  const [row] = run;
  const { test } = row;
  switch (test.kind) {
    case 'wildcard':
      return next([], run);
    case 'bang': {
      const steps: Step[] = [];
      const value = evaluateInto(steps, subject);
      const rows = (run as OpenRow<'bang'>[]).map((each) => prefixed(each, [each.test.inner]));
      return block(steps, next([value], rows));
    }
    case 'lazy':
      return context.within(row.bound, () =>
        bindLazily(context, subject, test, (bound) => next([], [prefixed(row, [], bound)])),
      );
    case 'view': {
      const view = context.within(row.bound, () => desugarTerm(context, test.view));
      return named([apply(view, [subject])], (seen) => next(seen, [prefixed(row, [test.inner])]));
    }
    case 'constant': {
      if (test.constant.kind !== 'string') return matchNumbers(subject, run, next, fail);
      const equal = primitive('equalsText', [literal(test.constant.value), subject]);
      return conditional(equal, next([], run), fail());
    }
    case 'constructor':
      return matchConstructors(subject, run as OpenRow<'constructor'>[], next, fail);
  }
}

type MatchRest = (first: Atom[], rows: Row[]) => Expr;

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group === undefined) groups.set(keyOf(item), [item]);
    else group.push(item);
  }
  return groups;
}

function testedNumber({ test }: OpenRow): number | bigint {
  if (test.kind === 'constant' && test.constant.kind !== 'string') return numberOf(test.constant);
  throw new Error('A column mixes numbers with other patterns');
}

function matchNumbers(subject: Atom, run: OpenRow[], next: MatchRest, fail: Fail): Expr {
  const steps: Step[] = [];
  const value = evaluateInto(steps, subject);
  const alternatives = [...groupBy(run, testedNumber)].map(([test, rows]): Alternative => ({
    test,
    boxed: false,
    body: next([], rows),
  }));
  return block(steps, {
    kind: 'case',
    subject: value,
    siblings: NUMERIC,
    alternatives,
    fallback: fail(),
  });
}

function matchConstructors(
  subject: Atom,
  run: OpenRow<'constructor'>[],
  next: MatchRest,
  fail: Fail,
): Expr {
  const steps: Step[] = [];
  const value = evaluateInto(steps, subject);
  const groups = [...groupBy(run, (row) => row.test.shape.tag).values()];
  const alternatives = groups.map((rows) => alternative(value, rows[0].test.shape, rows, next));
  const { siblings } = run[0].test.shape;
  if (siblings === 1) return block(steps, alternatives[0].body);
  const fallback = alternatives.length === siblings ? null : fail();
  return block(steps, { kind: 'case', subject: value, siblings, alternatives, fallback });
}

function alternative(
  value: Atom,
  shape: ConstructorShape,
  run: OpenRow<'constructor'>[],
  next: MatchRest,
): Alternative {
  const steps: Step[] = [];
  const stored = shape.strict.map((strict, index) => selectInto(steps, value, index, strict));
  const fields = stored.slice(stored.length - run[0].test.fields.length);
  const rows = run.map((row) => {
    const dictionaries = row.test.dictionaries.map((id, index) => [id, stored[index]] as const);
    return prefixed(row, row.test.fields, dictionaries);
  });
  return { test: shape.tag, boxed: stored.length > 0, body: block(steps, next(fields, rows)) };
}
