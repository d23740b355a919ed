/** Instances of open families: on their own, inside a class instance, or by default. */
import type { DataInstance, FamilyEquation } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { EquationDefinition, FamilyDefinition } from '../definitions.ts';
import { checkConstructorKinds, checkEquationKinds } from '../kinds/declaration-bodies.ts';
import { areUnifiable, matchTypes } from '../matching.ts';
import { freeVariables, substitute, zipSubstitution } from '../traverse.ts';
import { variableType } from '../type.ts';
import type { Type } from '../type.ts';
import type { ClassConstraint } from './constraints.ts';
import { defineConstructors } from './constructors.ts';
import type { DeclaringContext } from './context.ts';
import type { DeclaredDataType } from './data-type.ts';
import { addOpenEquation, checkValidPatterns, readEquation, readPatterns } from './equations.ts';
import { inventParameters, kindArity, namedApplication } from './heads.ts';
import type { DeclarationSort, FamilyFault, Place } from './problems.ts';
import { familyName } from './syntax-parts.ts';
import { areVariants, checkValidData } from './valid-data.ts';

type FamilyInstance = FamilyEquation | DataInstance;

function placeOf(instance: FamilyInstance, name: string): Place {
  let sort: DeclarationSort = 'type instance';
  if (instance.kind === 'dataInstance')
    sort = instance.isNewtype ? 'newtype instance' : 'data instance';
  return { kind: 'declaration', sort, name };
}

/** A family's arguments in an instance of its class. Those that the class lacks are variables. */
function expectedPatterns(
  family: FamilyDefinition,
  { definition, types }: ClassConstraint,
): Type[] {
  const given = zipSubstitution(definition.parameters, types);
  const own = inventParameters(family.parameters.length, freeVariables(types));
  return family.parameters.map((name, index) => given.get(name) ?? variableType(own[index]));
}

function associationFault(
  family: FamilyDefinition,
  owner: ClassConstraint,
  patterns: Type[],
): FamilyFault | null {
  const expected = expectedPatterns(family, owner);
  const shared = (types: Type[]): Type[] =>
    types.filter((_, index) => owner.definition.parameters.includes(family.parameters[index]));
  if (patterns.length < expected.length || areVariants(shared(expected), shared(patterns)))
    return null;
  return {
    kind: 'associatedMismatch',
    expected: namedApplication(family.id, expected),
    actual: namedApplication(family.id, patterns),
  };
}

function instanceFault(
  context: DeclaringContext,
  family: FamilyDefinition,
  instance: FamilyInstance,
  owner: ClassConstraint | null,
): FamilyFault | null {
  const { id } = family;
  const sort = instance.kind === 'typeInstance' ? 'type' : 'data';
  if (family.sort !== sort) return { kind: 'familySort', declared: family.sort };
  if (family.equations) return { kind: 'closedFamily', id };
  if (owner) return associationFault(family, owner, readPatterns(context, instance));
  return family.associatedWith ? { kind: 'associatedOutsideInstance', id } : null;
}

/** Declares a module's family instances, and keeps those of data families for deriving. */
export class FamilyInstances {
  readonly dataTypes: DeclaredDataType[] = [];
  private readonly context: DeclaringContext;

  constructor(context: DeclaringContext) {
    this.context = context;
  }

  /** `owner` is the class instance that holds it, if any does. */
  declare(instance: FamilyInstance, owner: ClassConstraint | null): void {
    const { environment, module, reporter } = this.context;
    const { span } = instance;
    const name = familyName(instance);
    if (!name) {
      reporter.report(span, { kind: 'malformedFamilyInstance', left: instance.left.type });
      return;
    }
    const place = placeOf(instance, name.text);
    reporter.within(place, () => {
      const family = environment.type(name.id);
      if (!module.extensions.has('TypeFamilies')) {
        reporter.report(span, { kind: 'needsFamilies', name: name.text });
      } else if (family?.kind !== 'family') {
        reporter.report(span, { kind: 'notAFamily', id: name.id });
      } else {
        const fault = instanceFault(this.context, family, instance, owner);
        if (fault) reporter.report(span, fault);
        else if (instance.kind === 'typeInstance') this.declareEquation(family, instance);
        else this.declareData(family, instance, place);
      }
    });
  }

  /** Gives a class instance the default of each associated type that it does not define. */
  declareDefaults(span: Span, owner: ClassConstraint, written: readonly FamilyInstance[]): void {
    const defined = new Set(written.map((instance) => familyName(instance)?.id));
    for (const id of owner.definition.families) {
      const family = this.context.environment.type(id);
      if (defined.has(id) || family?.kind !== 'family' || !family.defaultEquation) continue;
      const left = expectedPatterns(family, owner);
      const substitution = matchTypes(family.defaultEquation.left, left);
      if (!substitution) continue;
      const right = substitute(family.defaultEquation.right, substitution);
      addOpenEquation(this.context, span, id, { span, left, right });
    }
  }

  /** Newtype deriving gives each associated type the meaning that it has for the borrowed instance. */
  declareBorrowed(span: Span, owner: ClassConstraint, lender: Type[]): void {
    for (const id of owner.definition.families) {
      const family = this.context.environment.type(id);
      if (family?.kind !== 'family' || family.sort !== 'type') continue;
      const left = expectedPatterns(family, owner);
      const lent = zipSubstitution(owner.definition.parameters, lender);
      const types = family.parameters.map((name, index) => lent.get(name) ?? left[index]);
      const equation: EquationDefinition = {
        span,
        left,
        right: { kind: 'family', id, arguments: types },
      };
      addOpenEquation(this.context, span, id, equation);
    }
  }

  private declareEquation(family: FamilyDefinition, written: FamilyEquation): void {
    const { reporter } = this.context;
    const hasArity = readPatterns(this.context, written).length === family.parameters.length;
    if (hasArity && !reporter.passes(() => checkEquationKinds(this.context, written))) return;
    const equation = readEquation(this.context, family, written);
    if (equation) addOpenEquation(this.context, written.left.type.span, family.id, equation);
  }

  private declareData({ id }: FamilyDefinition, instance: DataInstance, place: Place): void {
    const { context } = this;
    const { span } = instance.left.type;
    const kind = context.kinds.infer(instance.left.type);
    for (const constructor of instance.constructors) checkConstructorKinds(context, constructor);
    const written = readPatterns(context, instance);
    checkValidPatterns(context, span, id, written);
    const implied = inventParameters(kindArity(kind), freeVariables(written)).map(variableType);
    const type = namedApplication(id, [...written, ...implied]);
    const parent = { variables: [...freeVariables([type])], type };
    const constructors = defineConstructors(context, parent, instance);
    checkValidData(context, instance, id, constructors);
    this.checkDistinct(span, id, type);
    const { isNewtype, deriving } = instance;
    this.dataTypes.push({ ...parent, id, span, place, isNewtype, constructors, deriving });
  }

  private checkDistinct(span: Span, familyId: Id, type: Type): void {
    const rival = this.dataTypes.find((other) => areUnifiable([other.type], [type]));
    if (!rival) return;
    const equations = [
      { span: rival.span, left: rival.type, right: null },
      { span, left: type, right: null },
    ];
    this.context.reporter.report(rival.span, { kind: 'conflictingEquations', familyId, equations });
  }
}
