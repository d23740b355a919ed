/** Role inference, which says how `coerce` may change each parameter of a type. */
import type { Id } from '../../syntax/name.ts';
import type { ConstructorDefinition, DataDefinition, Role } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { freeVariables } from '../traverse.ts';
import { expand, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';

const STRENGTH: Record<Role, number> = { phantom: 0, representational: 1, nominal: 2 };

type Mark = (variable: string, role: Role) => void;

function markNominal(types: Type[], mark: Mark): void {
  for (const variable of freeVariables(types)) mark(variable, 'nominal');
}

/** Marks the variables of a type whose representation matters. */
function markUses(environment: Environment, part: Type, mark: Mark): void {
  const type = expand(part);
  if (type.kind === 'forall') {
    const markFree: Mark = (variable, role) => {
      if (!type.binders.some((binder) => binder.name === variable)) mark(variable, role);
    };
    markNominal(type.context, markFree);
    markUses(environment, type.body, markFree);
    return;
  }
  const { head, arguments: types } = splitApplication(type);
  if (head.kind === 'variable') mark(head.name, 'representational');
  if (head.kind === 'family') markNominal(head.arguments, mark);
  const definition = head.kind === 'constructor' && !head.promoted && environment.type(head.id);
  const roles = definition && definition.kind === 'data' ? definition.roles : [];
  types.forEach((argument, index) => {
    const role = roles.at(index) ?? 'nominal';
    if (role === 'nominal') markNominal([argument], mark);
    if (role === 'representational') markUses(environment, argument, mark);
  });
}

/** Raises a type's roles to what one constructor needs, and says whether any rose. */
function raiseRoles(
  environment: Environment,
  roles: Role[],
  constructor: ConstructorDefinition,
): boolean {
  let raised = false;
  const mark: Mark = (variable, role) => {
    const index = constructor.universals.indexOf(variable);
    if (index < 0 || STRENGTH[role] <= STRENGTH[roles[index]]) return;
    roles[index] = role;
    raised = true;
  };
  for (const { variable, type } of constructor.equalities) {
    mark(variable, 'nominal');
    markNominal([type], mark);
  }
  markNominal(constructor.context, mark);
  for (const field of constructor.fields) markUses(environment, field.type, mark);
  return raised;
}

function isRole(text: string | undefined): text is Role {
  return text !== undefined && Object.hasOwn(STRENGTH, text);
}

/** Finds the weakest roles that a group of data types and their annotations allow, and stores them. */
export function inferRoles(
  environment: Environment,
  group: readonly DataDefinition[],
  annotations: ReadonlyMap<Id, readonly string[] | undefined>,
): void {
  // A type with no constructors may be a primitive one, such as `IO`, that does hold its argument.
  for (const definition of group) {
    const start = definition.constructors.length === 0 ? 'representational' : 'phantom';
    definition.roles = definition.parameters.map((_, index) => {
      const annotated = annotations.get(definition.id)?.[index];
      return isRole(annotated) ? annotated : start;
    });
  }
  let changed = true;
  while (changed) {
    changed = false;
    for (const { roles, constructors } of group) {
      for (const id of constructors) {
        const constructor = environment.dataConstructor(id);
        if (constructor && raiseRoles(environment, roles, constructor)) changed = true;
      }
    }
  }
}
