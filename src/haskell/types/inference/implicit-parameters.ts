/** `let ?x = e` gives the constraint `?x :: t` to all that is in its scope. */
import type { FunctionBinding } from '../../syntax/tree.ts';
import type { Term, TermBinding } from '../elaborated.ts';
import { implicitConstraint } from '../type.ts';
import type { Checker } from './checker.ts';
import { checkFunction } from './clauses.ts';
import { infer } from './expected.ts';

/** The bindings do not see each other. Their assumption lasts until the enclosing `scoped` ends. */
export function bindImplicitParameters(
  checker: Checker,
  bindings: FunctionBinding[],
): TermBinding[] {
  const inferred = bindings.map(({ name, clauses, span }) =>
    infer(checker, (expected) =>
      checkFunction(checker, { kind: 'function', name }, clauses, expected, span),
    ),
  );
  const constraints = bindings.map(({ name }, index) =>
    implicitConstraint(name.text.slice(1), inferred[index].type),
  );
  const ids = checker.assume({ kind: 'implicit', span: bindings[0].span }, [], constraints);
  return ids.map((id, index) => {
    const term: Term = {
      kind: 'evidence',
      evidence: { kind: 'record', fields: [inferred[index].result] },
    };
    return { kind: 'value', id, term };
  });
}
