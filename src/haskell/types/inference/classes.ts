/** The default methods of a class. Each is an ordinary overloaded function. */
import type { ClassDeclaration } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Bindings } from '../../syntax/tree.ts';
import { defaultMethodId } from '../definitions.ts';
import type { ClassDefinition, MethodDefinition } from '../definitions.ts';
import type { TermBinding } from '../elaborated.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import { classConstraint } from '../type.ts';
import type { Type } from '../type.ts';
import { checkAmbiguity } from './ambiguity.ts';
import type { Checker } from './checker.ts';
import { overloaded } from '../terms.ts';
import { checkAgainstSignature, inlinePragmas } from './signatures.ts';

/** The type of a method, or of its default, for particular arguments of its class. */
export function methodTypeAt(
  definition: ClassDefinition,
  type: Type,
  types: readonly Type[],
): Type {
  return substitute(type, zipSubstitution(definition.parameters, types));
}

function checkMethodSignatures(checker: Checker, declaration: ClassDeclaration): void {
  for (const signature of declaration.body.declarations) {
    if (signature.kind !== 'signature' || signature.sort !== 'value') continue;
    for (const name of signature.names) {
      checker.recordUse(name, null);
      checkAmbiguity(checker, name.text, checker.typeOfValue(name.id), signature.span, {
        classId: declaration.head.name.id,
      });
    }
  }
}

/** The explicit `forall` of a method's signature, or of its default's, scopes over the default. */
function scopedVariables(body: Bindings, method: MethodDefinition): Id[] {
  const sort = method.defaultType ? 'default' : 'value';
  const type = body.declarations
    .filter((declaration) => declaration.kind === 'signature')
    .find(
      (signature) => signature.sort === sort && signature.names.some(({ id }) => id === method.id),
    )?.signature.type;
  return type?.kind === 'forall' ? type.binders.map((binder) => binder.name.id) : [];
}

export function checkClass(checker: Checker, declaration: ClassDeclaration): TermBinding[] {
  const { head, body } = declaration;
  const definition = checker.environment.class(head.name.id);
  if (!definition) return [];
  checkMethodSignatures(checker, declaration);
  const pragmas = inlinePragmas(body);
  return body.declarations.flatMap((binding): TermBinding[] => {
    if (binding.kind !== 'function') return [];
    const method = definition.methods.find(({ id }) => id === binding.name.id);
    if (!method) return [];
    const term = checker.scoped(() => {
      const origin = { kind: 'class', id: definition.id, span: head.name.span } as const;
      const skolems = checker.skolems(definition.parameters, origin);
      head.parameters.forEach(({ name }, index) =>
        checker.typeVariables.set(name.id, skolems[index]),
      );
      const self = checker.assume(origin, skolems, [classConstraint(definition.id, ...skolems)]);
      const type = methodTypeAt(definition, method.defaultType ?? method.type, skolems);
      return overloaded(
        self,
        checkAgainstSignature(checker, binding, {
          span: binding.name.span,
          type,
          scoped: scopedVariables(body, method),
        }),
      );
    });
    return [
      { kind: 'value', id: defaultMethodId(method.id), term, inline: pragmas.get(method.id) },
    ];
  });
}
