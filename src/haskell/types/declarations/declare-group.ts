/** Checks one group of mutually recursive types and classes, and adds it to the environment. */
import type {
  ClassDeclaration,
  DataDeclaration,
  FamilyDeclaration,
  TypeDeclaration,
} from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { DataDefinition, FamilyDefinition } from '../definitions.ts';
import { inferGroupKinds } from '../kinds/infer-group.ts';
import { TYPE_KIND } from '../type.ts';
import type { Kind } from '../type.ts';
import { checkValidClass, defineClass } from './classes.ts';
import { defineConstructors } from './constructors.ts';
import type { DeclaringContext } from './context.ts';
import type { DeclaredDataType } from './data-type.ts';
import { readClosedEquations, readEquation } from './equations.ts';
import { appliedHead, inventParameters, kindArity, typeHead } from './heads.ts';
import { inferRoles } from './roles.ts';
import { defineSynonyms } from './synonyms.ts';
import { declarationPlace, familyName } from './syntax-parts.ts';
import { checkValidData } from './valid-data.ts';
import { checkValidType } from './valid-type.ts';

/** One group's declarations, with the kinds that were inferred for them. */
interface Group {
  declarations: readonly TypeDeclaration[];
  kindOf: (id: Id) => Kind;
}

/** Runs an action on each declaration of one sort, inside its place. */
function forEach<Sort extends TypeDeclaration['kind'], Result>(
  { reporter }: DeclaringContext,
  group: Group,
  sort: Sort,
  action: (declaration: Extract<TypeDeclaration, { kind: Sort }>) => Result,
): Result[] {
  return group.declarations
    .filter((one): one is Extract<TypeDeclaration, { kind: Sort }> => one.kind === sort)
    .map((one) => reporter.within(declarationPlace(one, 'validity'), () => action(one)));
}

/** A family comes first and without its equations: reading any type needs its arity. */
function introduceFamily(
  { environment }: DeclaringContext,
  group: Group,
  { head, span, sort, equations }: FamilyDeclaration,
  owner?: ClassDeclaration,
): void {
  environment.own.types.set(head.name.id, {
    kind: 'family',
    ...typeHead(head, span, group.kindOf(head.name.id)),
    sort,
    equations: equations && [],
    ...(owner && { associatedWith: owner.head.name.id }),
  });
}

function ownFamily({ environment }: DeclaringContext, id: Id | undefined): FamilyDefinition | null {
  const definition = id === undefined ? undefined : environment.own.types.get(id);
  return definition?.kind === 'family' ? definition : null;
}

function completeFamily(context: DeclaringContext, declaration: FamilyDeclaration): void {
  const family = ownFamily(context, declaration.head.name.id);
  if (family?.equations) family.equations = readClosedEquations(context, family, declaration);
}

function defineFamilyDefaults(context: DeclaringContext, declaration: ClassDeclaration): void {
  for (const written of declaration.familyDefaults) {
    const family = ownFamily(context, familyName(written)?.id);
    const equation = family && readEquation(context, family, written);
    if (equation) family.defaultEquation = equation;
  }
}

function defineData(
  context: DeclaringContext,
  declaration: DataDeclaration,
  kind: Kind,
): { definition: DataDefinition; dataType: DeclaredDataType } {
  const { span, isNewtype, deriving } = declaration;
  const head = typeHead(declaration.head, span, kind);
  const implied = kindArity(kind) - head.parameters.length;
  head.parameters.push(...inventParameters(implied, head.parameters));
  const parent = { variables: head.parameters, type: appliedHead(head) };
  const constructors = defineConstructors(context, parent, declaration);
  const ids = constructors.map((constructor) => constructor.id);
  const definition: DataDefinition = {
    kind: 'data',
    ...head,
    isNewtype,
    constructors: ids,
    roles: [],
  };
  context.environment.own.types.set(head.id, definition);
  checkValidData(context, declaration, head.id, constructors);
  const place = declarationPlace(declaration, 'kinds');
  return {
    definition,
    dataType: { ...parent, id: head.id, span, place, isNewtype, constructors, deriving },
  };
}

function checkSynonyms(context: DeclaringContext, group: Group): void {
  forEach(context, group, 'synonym', ({ span, head }) => {
    const definition = context.environment.type(head.name.id);
    if (definition?.kind === 'synonym') checkValidType(context, span, definition.type, 'nested');
  });
}

/** A class on a cycle loses its superclasses, so that nothing later goes round it for ever. */
function checkClasses(context: DeclaringContext, group: Group): void {
  const cyclic = forEach(context, group, 'class', (declaration) => {
    const definition = context.environment.class(declaration.head.name.id);
    return definition && !checkValidClass(context, declaration, definition) ? [definition] : [];
  });
  for (const definition of cyclic.flat()) definition.superclasses = [];
}

/**
 * Gives the group's data types, whose deriving clauses wait until every instance is known. Gives
 * null after a fault that leaves some of the group undefined.
 */
export function declareGroup(
  context: DeclaringContext,
  declarations: readonly TypeDeclaration[],
): DeclaredDataType[] | null {
  const kinds = inferGroupKinds(context, declarations);
  if (!kinds) return null;
  const group: Group = { declarations, kindOf: (id) => kinds.get(id) ?? TYPE_KIND };

  forEach(context, group, 'family', (family) => introduceFamily(context, group, family));
  forEach(context, group, 'class', (owner) => {
    for (const family of owner.families) introduceFamily(context, group, family, owner);
  });
  const synonyms = declarations.filter((declaration) => declaration.kind === 'synonym');
  if (!defineSynonyms(context, synonyms, group.kindOf)) return null;
  checkSynonyms(context, group);
  forEach(context, group, 'family', (family) => completeFamily(context, family));
  forEach(context, group, 'class', (declaration) => {
    defineClass(context, declaration, group.kindOf(declaration.head.name.id));
    defineFamilyDefaults(context, declaration);
  });
  checkClasses(context, group);
  const data = forEach(context, group, 'data', (declaration) =>
    defineData(context, declaration, group.kindOf(declaration.head.name.id)),
  );
  inferRoles(
    context.environment,
    data.map(({ definition }) => definition),
    new Map(
      declarations
        .filter((found) => found.kind === 'data')
        .map(({ head, roles }) => [head.name.id, roles]),
    ),
  );
  return data.map(({ dataType }) => dataType);
}
