/** `rec` and `mdo`, in which every statement sees the variables of all. */
import type { Id, Name } from '../syntax/name.ts';
import { joinSpans } from '../syntax/span.ts';
import type { Statement } from '../syntax/tree.ts';
import { declareLocalBindings, resolveBindings } from './bindings.ts';
import { checkDistinct } from './duplicates.ts';
import { resolvePattern } from './patterns.ts';
import type { Resolver } from './resolver.ts';
import { resolveAction } from './statements.ts';

type PlainStatement = Exclude<Statement, { kind: 'rec' }>;

interface ResolvedStatement {
  statement: Statement;
  binders: Name[];
  uses: Set<Id>;
}

/** Resolves mutually recursive statements, and leaves their variables in scope. */
export function bindRecursively(resolver: Resolver, statements: Statement[]): ResolvedStatement[] {
  const declared = flatten(statements).map((statement) => declareStatement(resolver, statement));
  const everyBinder = declared.flatMap(({ binders }) => binders);
  checkDistinct(resolver, everyBinder);
  for (const binder of everyBinder) resolver.variables.add(binder);
  return declared.map(({ statement, binders, finish }) => ({
    statement,
    binders,
    uses: resolver.collectUses('value', finish),
  }));
}

function flatten(statements: Statement[]): PlainStatement[] {
  return statements.flatMap((statement) =>
    statement.kind === 'rec' ? flatten(statement.statements) : [statement],
  );
}

/** Names a statement's variables. `finish` resolves the rest, once all are in scope. */
function declareStatement(
  resolver: Resolver,
  statement: PlainStatement,
): { statement: Statement; binders: Name[]; finish: () => void } {
  if (statement.kind === 'let') {
    const declared = declareLocalBindings(resolver, statement.bindings);
    const binders = declared.flatMap((entry) => entry.binders);
    const finish = (): void => resolveBindings(resolver, statement.bindings, declared);
    return { statement, binders, finish };
  }
  const binders: Name[] = [];
  if (statement.kind === 'bind') {
    const bind = (variable: Name): void => {
      resolver.nameBinder(variable, 'value');
      binders.push(variable);
    };
    statement.pattern = resolvePattern(resolver, statement.pattern, bind);
  }
  return { statement, binders, finish: () => resolveAction(resolver, statement, 'mdo') };
}

/**
 * Wraps in `rec` each shortest run of statements that holds a use together with its later
 * definition, as "Segments" in GHC's user guide describes. The rest stay as they are.
 */
export function splitIntoSegments(resolved: ResolvedStatement[]): Statement[] {
  const definedAt = new Map(
    resolved.flatMap(({ binders }, position) => binders.map(({ id }) => [id, position] as const)),
  );
  const result: Statement[] = [];
  let segment: Statement[] = [];
  let reach = -1;
  resolved.forEach(({ statement, uses }, position) => {
    for (const id of uses) {
      const definition = definedAt.get(id) ?? -1;
      // A `let` that uses its own variables is recursive already, with no help from `mfix`.
      if (definition > position || statement.kind !== 'let') reach = Math.max(reach, definition);
    }
    if (reach < position) {
      result.push(statement);
      return;
    }
    segment.push(statement);
    if (reach > position) return;
    const span = joinSpans(segment[0].span, statement.span);
    result.push({ kind: 'rec', span, statements: segment });
    segment = [];
  });
  return result;
}
