/** Kind inference for a group of mutually recursive declarations (Report 4.6, with PolyKinds). */
import { KNOWN_TYPES } from '../../names/known.ts';
import type { ClassDeclaration, TypeDeclaration } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { DeclaringContext } from '../declarations/context.ts';
import { convertSignature, implicitBinders } from '../declarations/convert.ts';
import { declarationPlace } from '../declarations/syntax-parts.ts';
import { typesEqual, zonk } from '../traverse.ts';
import {
  CONSTRAINT_KIND,
  expand,
  forallType,
  functionType,
  splitFunction,
  TYPE_KIND,
} from '../type.ts';
import type { Kind } from '../type.ts';
import { checkBodyKinds } from './declaration-bodies.ts';
import { freshKind, generaliseKinds, instantiateKind, unifyKinds } from './unify.ts';

/** A declaration while its kind is being inferred. */
interface Member {
  declaration: TypeDeclaration;
  kind: Kind;
  /** The kind of the head applied to its written parameters. */
  result: Kind;
  signature: Kind | null;
}

function readKindSignature(context: DeclaringContext, id: Id): Kind | null {
  const found = context.module.kindSignatures.find((candidate) => candidate.name.id === id);
  if (!found) return null;
  const { name, signature } = found;
  return context.reporter.within(
    { kind: 'kindSignature', name: name.text, type: signature.type },
    () => {
      context.kinds.check(signature.type, TYPE_KIND);
      return convertSignature(context, signature);
    },
  );
}

function resultKind(
  context: DeclaringContext,
  declaration: TypeDeclaration,
  hasSignature: boolean,
): Kind {
  if (declaration.head.resultKind) return context.kinds.readKind(declaration.head.resultKind);
  if (declaration.kind === 'class') return CONSTRAINT_KIND;
  if (declaration.kind === 'data') return TYPE_KIND;
  return isOpenFamily(declaration) && !hasSignature ? TYPE_KIND : freshKind();
}

function isOpenFamily(declaration: TypeDeclaration): boolean {
  return declaration.kind === 'family' && declaration.equations === null;
}

/** Gives the parameters and the result of a head the kinds that its standalone signature says. */
function applySignature(
  context: DeclaringContext,
  { declaration, result }: Member,
  signature: Kind,
): void {
  const { span, head } = declaration;
  let remaining = instantiateKind(signature);
  for (const [index, { name }] of head.parameters.entries()) {
    const arrow = expand(remaining);
    if (arrow.kind !== 'function') {
      const binders = head.parameters.slice(index).map((binder) => binder.name.text);
      context.reporter.report(span, { kind: 'tooManyBinders', remaining, binders });
      return;
    }
    const subject = { kind: 'variable', span: name.span, name } as const;
    context.kinds.expect(span, subject, context.kinds.variableKind(name.id), arrow.from);
    remaining = instantiateKind(arrow.to);
  }
  context.kinds.expect(span, null, remaining, result);
}

/** No equation of an open family is at hand, so a parameter with no kind of its own is a `Type`. */
function parameterKinds(
  { kinds }: DeclaringContext,
  declaration: TypeDeclaration,
  owner: ClassDeclaration | null,
  hasSignature: boolean,
): Kind[] {
  return declaration.head.parameters.map((binder) => {
    const kind = kinds.bind(binder);
    const shared = owner?.head.parameters.find(({ name }) => name.text === binder.name.text);
    if (shared) {
      kinds.expect(binder.span, null, kind, kinds.variableKind(shared.name.id));
    } else if (isOpenFamily(declaration) && !binder.annotation && !hasSignature) {
      unifyKinds(kind, TYPE_KIND);
    }
    return kind;
  });
}

function startMember(
  context: DeclaringContext,
  declaration: TypeDeclaration,
  owner: ClassDeclaration | null,
): Member {
  const { name, implicit } = declaration.head;
  const signature = readKindSignature(context, name.id);
  return context.reporter.within(declarationPlace(declaration, 'validity'), () => {
    const parameters = parameterKinds(context, declaration, owner, signature !== null);
    const result = resultKind(context, declaration, signature !== null);
    const member = { declaration, kind: functionType(parameters, result), result, signature };
    if (signature) applySignature(context, member, signature);
    // Kind variables that the author wrote may differ at each recursive use.
    const recursiveKind = signature ?? forallType(implicitBinders(implicit), [], member.kind);
    context.kinds.provisional.set(name.id, recursiveKind);
    return member;
  });
}

function checkReturnKind({ reporter }: DeclaringContext, { declaration, result }: Member): void {
  if (declaration.kind !== 'data' || declaration.head.name.id === KNOWN_TYPES.any) return;
  const actual = splitFunction(instantiateKind(result)).result;
  if (typesEqual(actual, TYPE_KIND)) return;
  reporter.report(declaration.span, {
    kind: 'returnKind',
    isNewtype: declaration.isNewtype,
    actual,
  });
}

/** The kind of each type that a group declares, associated ones too, or null after a fault. */
export function inferGroupKinds(
  context: DeclaringContext,
  group: readonly TypeDeclaration[],
): Map<Id, Kind> | null {
  const faultsBefore = context.reporter.faults;
  const members = group.flatMap((declaration) => [
    startMember(context, declaration, null),
    ...(declaration.kind === 'class'
      ? declaration.families.map((family) => startMember(context, family, declaration))
      : []),
  ]);
  for (const member of members) {
    context.reporter.within(declarationPlace(member.declaration, 'kinds'), () => {
      checkReturnKind(context, member);
      checkBodyKinds(context, member.declaration, member.result);
    });
  }
  context.kinds.provisional.clear();
  if (context.reporter.faults > faultsBefore) return null;
  const inferred = generaliseKinds(
    members.map((member) => member.kind),
    context.module.extensions.has('PolyKinds'),
  );
  return new Map(
    members.map(({ declaration, signature }, index) => [
      declaration.head.name.id,
      signature ? zonk(signature) : inferred[index],
    ]),
  );
}
