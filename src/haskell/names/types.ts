/** Names in types, and the scopes of type variables. */
import { isConstructorText } from '../syntax/lexer/characters.ts';
import type { Name } from '../syntax/name.ts';
import { joinSpans } from '../syntax/span.ts';
import type { Signature, TypeBinder, TypeSyntax } from '../syntax/type-tree.ts';
import { EQUALITY } from './builtin-syntax.ts';
import { checkDistinct } from './duplicates.ts';
import { ChainBuilder, operatorUse, reportMixed } from './fixity.ts';
import { KNOWN_TYPES } from './known.ts';
import type { Resolver } from './resolver.ts';

type TypeNode<Kind> = Extract<TypeSyntax, { kind: Kind }>;

/** Where a variable that is not in scope gets bound. Null where that is an error. */
export type ImplicitBinders = Name[] | null;

export function resolveType(
  resolver: Resolver,
  type: TypeSyntax,
  implicit: ImplicitBinders = null,
): TypeSyntax {
  const resolve = (part: TypeSyntax): TypeSyntax => resolveType(resolver, part, implicit);
  switch (type.kind) {
    case 'variable':
      resolveTypeVariable(resolver, type.name, implicit);
      return type;
    case 'constructor':
      resolveTypeConstructor(resolver, type);
      return type;
    case 'application':
    case 'kindApplication':
      return { ...type, head: resolve(type.head), argument: resolve(type.argument) };
    case 'function':
      return { ...type, from: resolve(type.from), to: resolve(type.to) };
    case 'chain':
      return resolveChain(resolver, type, resolve);
    case 'infix': {
      const [left, operator, right] = [type.left, type.operator, type.right].map(resolve);
      return { ...type, left, operator, right };
    }
    case 'list':
      return { ...type, element: resolve(type.element) };
    case 'promotedList':
    case 'tuple':
      if (type.kind === 'promotedList' || type.promoted) requireDataKinds(resolver, type);
      return { ...type, elements: type.elements.map(resolve) };
    case 'parenthesised':
      return { ...type, inner: resolve(type.inner) };
    case 'forall': {
      const mark = resolver.mark();
      bindTypeBinders(resolver, type.binders, implicit);
      const body = resolve(type.body);
      resolver.restore(mark);
      return { ...type, body };
    }
    case 'qualified':
      return { ...type, context: type.context.map(resolve), body: resolve(type.body) };
    case 'annotated':
      // The kind comes first, so that its variables are quantified before those that it describes.
      return { ...type, annotation: resolve(type.annotation), type: resolve(type.type) };
    case 'implicit':
      return { ...type, type: resolve(type.type) };
    case 'natural':
    case 'symbol':
    case 'character':
      requireDataKinds(resolver, type);
      return type;
    case 'wildcard':
      return type;
  }
}

function requireDataKinds(resolver: Resolver, type: TypeSyntax): void {
  if (resolver.extensions.has('DataKinds')) return;
  resolver.report({ kind: 'needsDataKinds', span: type.span, type });
}

export function resolveTypeVariable(
  resolver: Resolver,
  name: Name,
  implicit: ImplicitBinders,
): void {
  const binder =
    resolver.typeVariables.get(name.text) ?? implicit?.find(({ text }) => text === name.text);
  if (binder) {
    name.id = binder.id;
  } else if (implicit) {
    name.id = resolver.freshId(name.text);
    implicit.push(name);
  } else {
    resolver.reportNotInScope(name, 'typeVariable');
  }
}

function resolveTypeConstructor(resolver: Resolver, type: TypeNode<'constructor'>): void {
  const { name } = type;
  // The family of an associated instance has been found among the members of its class.
  if (name.id !== '' && resolver.scope.find('type', name.id)?.entity.parent) return;
  if (name.text === '*' && name.qualifier === null && resolver.extensions.has('StarIsType')) {
    name.id = KNOWN_TYPES.type;
    return;
  }
  const types = type.promoted ? [] : resolver.meanings(name, 'type');
  if (types.length === 0 && name.text === '~') {
    resolver.refer(name, EQUALITY);
    return;
  }
  const mayPromote = types.length === 0 && resolver.extensions.has('DataKinds');
  const isPromotable = (mayPromote || type.promoted) && isConstructorText(name.text);
  const constructors = isPromotable ? resolver.meanings(name, 'value') : [];
  if (!type.promoted && constructors.length === 0) {
    resolver.choose(name, 'type', types);
    return;
  }
  type.promoted = true;
  const constructor = resolver.choose(name, 'constructor', constructors);
  if (constructor) resolver.referToPromoted(constructor);
}

function resolveChain(
  resolver: Resolver,
  chain: TypeNode<'chain'>,
  resolve: (part: TypeSyntax) => TypeSyntax,
): TypeSyntax {
  const builder = new ChainBuilder<TypeSyntax>((left, right) => {
    reportMixed(resolver, left.name?.span ?? chain.span, left, right);
  });
  builder.operand(resolve(chain.operands[0]));
  chain.operators.forEach((written, index) => {
    const operator = resolve(written);
    if (operator.kind !== 'constructor' && operator.kind !== 'variable') {
      throw new Error('A type operator is not a name.');
    }
    const namespace = operator.kind === 'constructor' && operator.promoted ? 'value' : 'type';
    builder.operator(operatorUse(resolver, operator.name, namespace), (left, right) => {
      return { kind: 'infix', span: joinSpans(left.span, right.span), left, operator, right };
    });
    builder.operand(resolve(chain.operands[index + 1]));
  });
  return builder.finish();
}

/** Brings binders into scope from left to right, so that a kind may mention an earlier one. */
export function bindTypeBinders(
  resolver: Resolver,
  binders: TypeBinder[],
  implicit: ImplicitBinders,
): void {
  checkDistinct(
    resolver,
    binders.map((binder) => binder.name),
  );
  for (const binder of binders) {
    binder.annotation &&= resolveType(resolver, binder.annotation, implicit);
    resolver.nameBinder(binder.name, 'type');
    resolver.typeVariables.add(binder.name);
  }
}

/** A signature that begins with `forall` must bind all its variables there; any other binds them all. */
export function resolveSignature(resolver: Resolver, signature: Signature): void {
  const implicit = signature.type.kind === 'forall' ? null : signature.implicit;
  signature.type = resolveType(resolver, signature.type, implicit);
}

/** The variables of a resolved signature's outermost `forall`. */
function explicitBinders({ type }: Signature): Name[] {
  return type.kind === 'forall' ? type.binders.map((binder) => binder.name) : [];
}

/** Under ScopedTypeVariables, those variables are in scope in what the signature describes. */
export function bindScopedVariables(resolver: Resolver, signature: Signature): void {
  if (!resolver.extensions.has('ScopedTypeVariables')) return;
  for (const binder of explicitBinders(signature)) resolver.typeVariables.add(binder);
}

/** Resolves a signature and leaves all its variables in scope, as the head of an instance does. */
export function openSignature(resolver: Resolver, signature: Signature): void {
  resolveSignature(resolver, signature);
  for (const binder of [...signature.implicit, ...explicitBinders(signature)]) {
    resolver.typeVariables.add(binder);
  }
}

/** The name at the head of a type, past its quantifiers, context and arguments. */
export function headName(type: TypeSyntax): Name | null {
  switch (type.kind) {
    case 'constructor':
    case 'variable':
      return type.name;
    case 'application':
    case 'kindApplication':
      return headName(type.head);
    case 'chain':
      return headName(type.operators[0]);
    case 'infix':
      return headName(type.operator);
    case 'parenthesised':
      return headName(type.inner);
    case 'forall':
    case 'qualified':
      return headName(type.body);
    default:
      return null;
  }
}
