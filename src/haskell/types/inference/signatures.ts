/** The signatures and pragmas that go with a list of bindings. */
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Bindings, FunctionBinding, InlinePragma, TypeSignature } from '../../syntax/tree.ts';
import type { Signature } from '../../syntax/type-tree.ts';
import type { Term } from '../elaborated.ts';
import type { Type } from '../type.ts';
import { checkAmbiguity } from './ambiguity.ts';
import { ANYTHING } from './checker.ts';
import type { Checker } from './checker.ts';
import { checkFunction } from './clauses.ts';
import { checking } from './expected.ts';
import { generally } from './polymorphism.ts';

export interface DeclaredType {
  name: Name;
  /** The whole signature. */
  span: Span;
  syntax: Signature;
  type: Type;
  /** The variables of an explicit `forall`, which are in scope in the binding. */
  scoped: Id[];
  /** False if the signature is in error. */
  valid: boolean;
}

export type DeclaredTypes = Map<Id, DeclaredType>;

export function readSignatures(
  checker: Checker,
  bindings: Bindings,
  sort: TypeSignature['sort'],
): DeclaredTypes {
  const declared: DeclaredTypes = new Map();
  for (const declaration of bindings.declarations) {
    if (declaration.kind !== 'signature' || declaration.sort !== sort) continue;
    const { signature: syntax, span } = declaration;
    const names = declaration.names.map((name) => name.text);
    const kind = sort === 'patternSynonym' ? sort : 'binding';
    const read = checker.reader.signature(syntax, { kind, names }, checker.typeScope);
    if (read && sort === 'value') checkAmbiguity(checker, names[0], read.type, syntax.type.span);
    for (const name of declaration.names) {
      declared.set(name.id, {
        name,
        span,
        syntax,
        type: ANYTHING,
        scoped: [],
        ...read,
        valid: read !== null,
      });
      checker.recordUse(name, null, sort === 'patternSynonym');
    }
  }
  return declared;
}

export function inlinePragmas(bindings: Bindings): Map<Id, InlinePragma['inline']> {
  const pragmas = bindings.declarations.filter((declaration) => declaration.kind === 'inline');
  return new Map(pragmas.map(({ name, inline }) => [name.id, inline]));
}

/** Records the name at the head of each equation. */
export function recordEquations(
  checker: Checker,
  binding: FunctionBinding,
  atUse: Type | null,
): void {
  for (const { head } of binding.clauses) {
    checker.recordUse({ ...(head?.name ?? binding.name), id: binding.name.id }, atUse);
  }
}

/** Checks a function against the type that is declared for it at `declared.span`. */
export function checkAgainstSignature(
  checker: Checker,
  binding: FunctionBinding,
  declared: Pick<DeclaredType, 'span' | 'type' | 'scoped'>,
): Term {
  const { name, clauses, span } = binding;
  const origin = {
    kind: 'signature',
    name: name.text,
    type: declared.type,
    span: declared.span,
  } as const;
  return generally(checker, declared.type, origin, declared.scoped, (type) => {
    checker.mention(name, type);
    recordEquations(checker, binding, type);
    return checkFunction(checker, { kind: 'function', name }, clauses, checking(type), span);
  });
}
