/** A signature is ambiguous if no use of it could ever decide one of its constraints (Report 4.3.4). */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import { mentionsFamily } from '../matching.ts';
import { variable } from '../terms.ts';
import { freeVariables } from '../traverse.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { splitForalls, subsume } from './polymorphism.ts';

function isPlainlyUnambiguous(type: Type): boolean {
  const { binders, context, body } = splitForalls(type);
  if (binders.length === 0) return true;
  if (mentionsFamily(body)) return false;
  if (context.length === 0) return true;
  const visible = freeVariables([body]);
  return [...freeVariables(context)].every((name) => visible.has(name));
}

/** The test is whether something of this type could be used at this very type. */
export function checkAmbiguity(
  checker: Checker,
  name: string,
  type: Type,
  span: Span,
  classId?: Id,
): void {
  if (isPlainlyUnambiguous(type) || checker.hasExtension('AllowAmbiguousTypes')) return;
  checker.within({ kind: 'ambiguityCheck', name, type, classId }, () =>
    subsume(checker, variable(name), type, type, name, span),
  );
}
