/** Defines the synonyms of a group, each after those that it mentions. */
import type { SynonymDeclaration } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import { someType } from '../traverse.ts';
import { UNIT } from '../type.ts';
import type { Kind } from '../type.ts';
import type { DeclaringContext } from './context.ts';
import { convertType, scopeWithWildcards } from './convert.ts';
import { appliedHead, typeHead } from './heads.ts';
import { declarationPlace } from './syntax-parts.ts';

/** The synonyms that one mentions. None is defined yet, so each still reads as a constructor. */
function mentioned(
  context: DeclaringContext,
  synonym: SynonymDeclaration,
  group: readonly SynonymDeclaration[],
): SynonymDeclaration[] {
  const type = convertType(
    context,
    synonym.type,
    scopeWithWildcards(() => UNIT),
  );
  return group.filter(({ head }) =>
    someType(
      type,
      (part) => part.kind === 'constructor' && !part.promoted && part.id === head.name.id,
    ),
  );
}

function reportCycle(context: DeclaringContext, cycle: SynonymDeclaration[]): void {
  const members = cycle
    .toSorted((first, second) => first.span.start - second.span.start)
    .map(({ span, head, type }) => ({ span, type, head: appliedHead(typeHead(head, span, UNIT)) }));
  context.reporter.report(members[0].span, { kind: 'synonymCycle', members });
}

/** Gives null after reporting a cycle. */
function inDependencyOrder(
  context: DeclaringContext,
  group: readonly SynonymDeclaration[],
): Set<SynonymDeclaration> | null {
  const ordered = new Set<SynonymDeclaration>();
  function visit(synonym: SynonymDeclaration, path: SynonymDeclaration[]): boolean {
    if (ordered.has(synonym)) return true;
    if (path.includes(synonym)) {
      reportCycle(context, path.slice(path.indexOf(synonym)));
      return false;
    }
    const ends = mentioned(context, synonym, group).every((next) =>
      visit(next, [...path, synonym]),
    );
    ordered.add(synonym);
    return ends;
  }
  return group.every((synonym) => visit(synonym, [])) ? ordered : null;
}

/** Says whether they could be defined, which they cannot if they form a cycle. */
export function defineSynonyms(
  context: DeclaringContext,
  group: readonly SynonymDeclaration[],
  kindOf: (id: Id) => Kind,
): boolean {
  const ordered = inDependencyOrder(context, group);
  for (const synonym of ordered ?? []) {
    const head = typeHead(synonym.head, synonym.span, kindOf(synonym.head.name.id));
    const type = context.reporter.within(declarationPlace(synonym, 'kinds'), () =>
      convertType(context, synonym.type),
    );
    context.environment.own.types.set(head.id, { kind: 'synonym', ...head, type });
  }
  return ordered !== null;
}
