/** A signature is ambiguous if no use of it could ever decide one of its constraints (Report 4.3.4). */
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import { mentionsFamily } from '../matching.ts';
import { variable } from '../terms.ts';
import { freeVariables } from '../traverse.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { generally, instantiate, splitForalls } from './polymorphism.ts';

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
  { classId, isInferred }: { classId?: Id; isInferred?: boolean } = {},
): void {
  if (isPlainlyUnambiguous(type) || checker.hasExtension('AllowAmbiguousTypes')) return;
  checker.within({ kind: 'ambiguityCheck', name, type, classId, isInferred }, () =>
    generally(checker, type, { kind: 'signature', name, type, span, isInferred }, [], (body) => {
      const used = instantiate(checker, type, { kind: 'signature', name }, span);
      checker.unify(used.type, body, span);
      return variable(name);
    }),
  );
}
