/** "Perhaps use": the names in scope that are spelt nearly like one that is not. */
import { bindersSince } from '../../names/local-scope.ts';
import type { VisibleLocals } from '../../names/local-scope.ts';
import type { Entity } from '../../names/module-interface.ts';
import type { ModuleScope, NameSource } from '../../names/module-scope.ts';
import type { NameRole } from '../../names/problems.ts';
import { hang, hsep, quotes, withCommas } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isConstructorText, isSymbolic } from '../../syntax/lexer/characters.ts';
import { textOf } from '../../syntax/name.ts';
import type { Name } from '../../syntax/name.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import { closestSpellings } from './spelling.ts';

/** A name that is not in scope. In an expression, a constructor may have been a variable. */
export interface MissingName {
  name: Name;
  role: NameRole | 'expression';
  locals: VisibleLocals;
}

interface Candidate {
  /** What is compared with the missing name. */
  compared: string;
  /** How it must be written. */
  shown: string;
  noun: string;
  place: string;
}

/** GHC's word for the namespace of a name. */
export function namespaceNoun(isType: boolean, text: string): string {
  if (isType) return isConstructorText(text) ? 'type constructor or class' : 'type variable';
  return isConstructorText(text) ? 'data constructor' : 'variable';
}

export function isTypeRole(role: MissingName['role']): boolean {
  return role === 'type' || role === 'typeVariable';
}

export function perhapsUse(suggestions: readonly Document[]): Document[] {
  if (suggestions.length === 0) return [];
  if (suggestions.length === 1) return [hsep(['Perhaps use', suggestions[0]])];
  return [hang('Perhaps use one of these:', 2, withCommas(suggestions))];
}

/** At most one fix. */
export function similarNames(missing: MissingName, scope: ModuleScope): Document[] {
  const { name, role } = missing;
  const candidates = [...localCandidates(missing), ...globalCandidates(missing, scope)];
  const ownNoun = namespaceNoun(isTypeRole(role), name.text);
  const closest = closestSpellings(writtenName(name), candidates, ({ compared }) => compared);
  return perhapsUse(
    closest.map(({ noun, shown, place }) =>
      hsep([noun === ownNoun ? '' : noun, quotes(shown), place]),
    ),
  );
}

function localCandidates({ name, role, locals }: MissingName): Candidate[] {
  if (name.qualifier !== null || role === 'constructor' || role === 'field') return [];
  const innermost = new Map(bindersSince(null, locals).map((binder) => [binder.text, binder]));
  return [...innermost.values()]
    .filter(({ text }) => isSymbolic(text) === isSymbolic(name.text))
    .map(({ text, span }) => ({
      compared: text,
      shown: text,
      noun: namespaceNoun(isTypeRole(role), text),
      place: `(line ${span.line})`,
    }));
}

function fitsRole({ sort, labelOnly }: Entity, role: MissingName['role']): boolean {
  if (isTypeRole(role)) return sort === 'type';
  if (role === 'constructor') return sort === 'constructor' || sort === 'patternSynonym';
  return role === 'field' ? sort === 'field' : sort !== 'type' && !labelOnly;
}

/** An unqualified name is compared with what is in scope only qualified, too. */
function globalCandidates({ name, role }: MissingName, scope: ModuleScope): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const sources = scope.allSources.toSorted(
    (a, b) => Number(b.qualifiedOnly) - Number(a.qualifiedOnly),
  );
  for (const source of sources) {
    for (const entity of source.names.entities()) {
      const text = textOf(entity.id);
      if (!fitsRole(entity, role) || isSymbolic(text) !== isSymbolic(name.text)) continue;
      const qualified = `${source.qualifier}.${text}`;
      const compared = name.qualifier === null ? text : qualified;
      candidates.set(`${compared} ${entity.id}`, {
        compared,
        shown: source.qualifiedOnly ? qualified : compared,
        noun: namespaceNoun(entity.sort === 'type', text),
        place: placeOf(source, entity),
      });
    }
  }
  return [...candidates.values()];
}

function placeOf(source: NameSource, entity: Entity): string {
  if (source.imported) return `(imported from ${source.module})`;
  return `(line ${source.names.spanOf(entity)?.line ?? 1})`;
}
