/** The bindings of a module, a `let` or a `where`, group by group (Report 4.5). */
import { bindingBinders, implicitBindings } from '../../syntax/binders.ts';
import type { BindingGroup, Bindings } from '../../syntax/tree.ts';
import type { TermBinding } from '../elaborated.ts';
import { metasOf, skolemsOf } from '../traverse.ts';
import type { Type } from '../type.ts';
import { isFatal } from './aftermath.ts';
import { ANYTHING } from './checker.ts';
import type { Checker } from './checker.ts';
import { bindImplicitParameters } from './implicit-parameters.ts';
import { inferGroup } from './inferred-groups.ts';
import { checkAgainstSignature, inlinePragmas, readSignatures } from './signatures.ts';
import type { DeclaredTypes } from './signatures.ts';

function isClosedType(type: Type): boolean {
  return metasOf([type]).size === 0 && skolemsOf([type]).size === 0;
}

/** Reads the signatures, so that every binding can use every declared variable. */
export function declareValues(checker: Checker, bindings: Bindings): DeclaredTypes {
  const functions = bindings.declarations.filter((found) => found.kind === 'function');
  const declarations = bindings.declarations.filter((found) => {
    if (found.kind !== 'signature' || !found.signature.partial) return true;
    const isOfFunctions = found.names.every(({ id }) =>
      functions.some(({ name }) => name.id === id),
    );
    for (const { id } of isOfFunctions ? found.names : []) checker.partialSignatures.set(id, found);
    return !isOfFunctions;
  });
  const declared = readSignatures(checker, { ...bindings, declarations }, 'value');
  for (const [id, { type }] of declared) {
    checker.values.set(id, type);
    if (isClosedType(type)) checker.closed.add(id);
  }
  return declared;
}

export function checkGroup(
  checker: Checker,
  group: BindingGroup,
  declared: DeclaredTypes,
): TermBinding[] {
  const [first] = group.bindings;
  const signature = first.kind === 'function' ? declared.get(first.name.id) : undefined;
  if (first.kind === 'function' && signature) {
    if (!signature.valid) return [];
    const term = checkAgainstSignature(checker, first, signature);
    return [{ kind: 'value', id: first.name.id, term, span: first.span }];
  }
  // Under MonoLocalBinds, only a group that could stand at the top level is generalised.
  const isClosed = group.freeLocals.every((id) => checker.closed.has(id));
  const problemsBefore = checker.problems.length;
  const terms = inferGroup(
    checker,
    group,
    declared,
    isClosed || !checker.hasExtension('MonoLocalBinds'),
  );
  if (checker.problems.slice(problemsBefore).some(isFatal)) {
    const unsigned = group.bindings.flatMap(bindingBinders).filter(({ id }) => !declared.has(id));
    for (const { id } of unsigned) checker.values.set(id, ANYTHING);
  }
  for (const { id } of isClosed ? group.bindings.flatMap(bindingBinders) : []) {
    if (isClosedType(checker.typeOfValue(id))) checker.closed.add(id);
  }
  return terms;
}

export function withPragmas(terms: TermBinding[], bindings: Bindings): TermBinding[] {
  const pragmas = inlinePragmas(bindings);
  return terms.map((term) =>
    term.kind === 'value' && pragmas.has(term.id)
      ? { ...term, inline: pragmas.get(term.id) }
      : term,
  );
}

/** Checks the bindings, and keeps them in scope until the enclosing `scoped` ends. */
export function checkLocalBindings(checker: Checker, bindings: Bindings): TermBinding[] {
  const implicit = implicitBindings(bindings);
  if (implicit.length > 0) return bindImplicitParameters(checker, implicit);
  const declared = declareValues(checker, bindings);
  const terms = bindings.groups.flatMap((group) => {
    const checked = checkGroup(checker, group, declared);
    for (const name of group.bindings.flatMap(bindingBinders))
      checker.mention(name, checker.typeOfValue(name.id));
    return checked;
  });
  return withPragmas(terms, bindings);
}
