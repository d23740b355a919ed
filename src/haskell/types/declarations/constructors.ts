/** Defines data constructors and their field selectors. */
import { isSymbolic } from '../../syntax/lexer/characters.ts';
import type { ConstructorDeclaration, DataBody } from '../../syntax/module-tree.ts';
import type { ConstructorDefinition, FieldDefinition } from '../definitions.ts';
import { matchTypes } from '../matching.ts';
import { freeVariables, substitute, unusedName, zipSubstitution } from '../traverse.ts';
import { expand, forallType, functionType, variableType } from '../type.ts';
import type { Binder, Type } from '../type.ts';
import type { DeclaringContext } from './context.ts';
import { convertBinder, convertType, implicitBinders } from './convert.ts';

/** The type that constructors build: a data type at its parameters, or an instance of a family. */
export interface Parent {
  variables: string[];
  type: Type;
}

type Quantification = Pick<
  ConstructorDefinition,
  'universals' | 'existentials' | 'equalities' | 'result'
>;

/** A constructor's variables, and the type that it builds, as they are written. */
interface Scheme {
  binders: Binder[];
  returned: Type;
  quantification: Quantification;
}

function ordinaryScheme(parent: Parent, own: Binder[]): Scheme {
  const existentials = own.map((binder) => binder.name);
  const taken = new Set([...parent.variables, ...existentials]);
  // In `data T a = forall a. MkT a`, the parameter gives way.
  const universals = parent.variables.map((name) =>
    existentials.includes(name) ? unusedName(name, taken) : name,
  );
  const result = substitute(
    parent.type,
    zipSubstitution(parent.variables, universals.map(variableType)),
  );
  return {
    binders: [...universals.map((name) => ({ name })), ...own],
    returned: result,
    quantification: { universals, existentials, equalities: [], result },
  };
}

/**
 * Restates `MkT :: T [b] c` as `MkT :: (a ~ [b]) => T a c`: each argument of the result that is not
 * a new variable becomes an equality.
 */
function gadtScheme(
  parent: Parent,
  own: Binder[],
  returned: Type,
  given: Map<string, Type>,
): Scheme {
  const names = own.map((binder) => binder.name);
  const taken = new Set(names);
  const universals: string[] = [];
  const equalities: Quantification['equalities'] = [];
  for (const parameter of parent.variables) {
    const type = given.get(parameter);
    const plain = type && expand(type);
    if (plain?.kind === 'variable' && !universals.includes(plain.name)) {
      universals.push(plain.name);
    } else {
      const variable = unusedName(parameter, taken);
      taken.add(variable);
      universals.push(variable);
      if (type) equalities.push({ variable, type });
    }
  }
  const existentials = names.filter((name) => !universals.includes(name));
  const result = substitute(
    parent.type,
    zipSubstitution(parent.variables, universals.map(variableType)),
  );
  return {
    binders: own,
    returned,
    quantification: { universals, existentials, equalities, result },
  };
}

function schemeOf(
  context: DeclaringContext,
  parent: Parent,
  declaration: ConstructorDeclaration,
): Scheme {
  const own = [...implicitBinders(declaration.implicit), ...declaration.binders.map(convertBinder)];
  if (!declaration.result) return ordinaryScheme(parent, own);
  const actual = convertType(context, declaration.result);
  const given = matchTypes([parent.type], [actual]);
  if (given) return gadtScheme(parent, own, actual, given);
  const { span, name } = declaration;
  context.reporter.report(span, {
    kind: 'constructorResult',
    id: name.id,
    actual,
    parent: parent.type,
  });
  return ordinaryScheme(parent, own);
}

/** GADT syntax has no infix form, so GHC takes a binary operator with a declared fixity for one. */
function formOf(
  { form, result, name, fields }: ConstructorDeclaration,
  hasFixity: boolean,
): ConstructorDefinition['form'] {
  const isBinaryOperator = form === 'prefix' && isSymbolic(name.text) && fields.length === 2;
  return result && isBinaryOperator && hasFixity ? 'infix' : form;
}

function defineConstructor(
  context: DeclaringContext,
  parent: Parent,
  body: DataBody,
  tag: number,
): ConstructorDefinition {
  const declaration = body.constructors[tag];
  const { id } = declaration.name;
  const { binders, returned, quantification } = schemeOf(context, parent, declaration);
  const constraints = declaration.context.map((constraint) => convertType(context, constraint));
  const fields = declaration.fields.map((field): FieldDefinition => ({
    label: field.label?.id ?? null,
    strict: field.strict,
    type: convertType(context, field.type),
  }));
  const parameters = fields.map((field) => field.type);
  const fixity = context.module.fixities.get(id);
  return {
    id,
    span: declaration.span,
    sort: body.isNewtype ? 'newtype' : 'data',
    type: forallType(binders, constraints, functionType(parameters, returned)),
    ...quantification,
    context: constraints,
    required: [],
    fields,
    form: formOf(declaration, fixity !== undefined),
    ...(fixity && { fixity }),
    tag,
    siblings: body.constructors.length,
  };
}

/** The type that a constructor builds, with its GADT equalities applied. */
export function refinedResult({ result, equalities }: ConstructorDefinition): Type {
  return substitute(result, new Map(equalities.map(({ variable, type }) => [variable, type])));
}

function defineSelectors(
  { environment }: DeclaringContext,
  constructor: ConstructorDefinition,
  declaration: ConstructorDeclaration,
): void {
  const record = refinedResult(constructor);
  const visible = freeVariables([record]);
  declaration.fields.forEach(({ label }, index) => {
    if (!label) return;
    const earlier = environment.own.values.get(label.id);
    if (earlier) {
      earlier.fieldOf?.push(constructor.id);
      return;
    }
    const field = constructor.fields[index].type;
    const variables = [...freeVariables([record, field])];
    const binders = variables.map((name) => ({ name }));
    environment.own.values.set(label.id, {
      span: label.span,
      type: forallType(binders, [], functionType([record], field)),
      fieldOf: [constructor.id],
      ...(variables.length > visible.size && { unusable: true }),
    });
  });
}

/** Adds the constructors of a declaration, and their selectors, to the environment. */
export function defineConstructors(
  context: DeclaringContext,
  parent: Parent,
  body: DataBody,
): ConstructorDefinition[] {
  return body.constructors.map((declaration, tag) => {
    const constructor = context.reporter.within(
      { kind: 'constructor', name: declaration.name.text },
      () => defineConstructor(context, parent, body, tag),
    );
    context.environment.own.constructors.set(constructor.id, constructor);
    defineSelectors(context, constructor, declaration);
    return constructor;
  });
}
