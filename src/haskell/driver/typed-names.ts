/** The types that a page or an editor shows beside the source. */
import type { InferredType, TypedName } from '../api.ts';
import { isSymbolic } from '../syntax/lexer/characters.ts';
import { renderFlat } from '../syntax/document-layout.ts';
import { textOf } from '../syntax/name.ts';
import { TypePrinter } from '../types/printer.ts';
import { follow, forallType } from '../types/type.ts';
import type { Type } from '../types/type.ts';
import { environmentOf } from './environment.ts';
import type { Progress } from './phases.ts';

export interface SourceTypes {
  names: TypedName[];
  signatures: InferredType[];
}

/** A method's own variables and context follow those of its class. `:type` shows them together. */
export function withOneContext(type: Type): Type {
  const outer = follow(type);
  if (outer.kind !== 'forall') return type;
  const inner = follow(withOneContext(outer.body));
  if (inner.kind !== 'forall') return type;
  const shadows = inner.binders.some(({ name }) =>
    outer.binders.some((other) => other.name === name),
  );
  const binders = [...outer.binders, ...inner.binders];
  return shadows ? type : forallType(binders, [...outer.context, ...inner.context], inner.body);
}

export function sourceTypes(progress: Progress | null): SourceTypes {
  if (!progress?.checked) return { names: [], signatures: [] };
  const options = { scope: progress.resolution.scope, environment: environmentOf(progress) };
  const printed = new Map<Type, string>();
  const print = (type: Type): string => {
    const text =
      printed.get(type) ?? renderFlat(new TypePrinter(options).signature(withOneContext(type)));
    printed.set(type, text);
    return text;
  };
  const printAsWritten = (type: Type): string =>
    renderFlat(new TypePrinter({ ...options, keepsSynonyms: true }).signature(type));
  const byStart = new Map<number, TypedName>();
  for (const { span, id, general, atUse } of progress.checked.occurrences) {
    const generalText = print(general);
    const refined = print(atUse) === generalText ? null : printAsWritten(atUse);
    byStart.set(span.start, { span, name: textOf(id), general: generalText, atUse: refined });
  }
  const signatures = progress.checked.inferred.map(({ id, span, type }) => {
    const name = textOf(id);
    return { span, name: isSymbolic(name) ? `(${name})` : name, type: print(type) };
  });
  const names = [...byStart.values()].sort((left, right) => left.span.start - right.span.start);
  return { names, signatures };
}
