/** Turns a module's deriving clauses and standalone declarations into instances. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { moduleOf } from '../../syntax/name.ts';
import { atInstance } from '../declarations/constraints.ts';
import type { DeclaringContext } from '../declarations/context.ts';
import type { DataType, DeclaredDataType } from '../declarations/data-type.ts';
import { addOpenEquation } from '../declarations/equations.ts';
import type { FamilyInstances } from '../declarations/family-instances.ts';
import { namedApplication } from '../declarations/heads.ts';
import { addInstance } from '../declarations/instance-table.ts';
import { instanceDefinition } from '../declarations/instances.ts';
import type { PendingInstance } from '../declared.ts';
import type { InstanceDefinition } from '../definitions.ts';
import { matchTypes } from '../matching.ts';
import { substitute } from '../traverse.ts';
import { splitApplication } from '../type.ts';
import { Builder } from './code/builder.ts';
import { packageOf, representationOf } from './generic-representation.ts';
import type { Arity } from './generic-representation.ts';
import { inferContexts } from './infer-contexts.ts';
import { lenderArguments, lenderConstraint, wantedBy } from './needs.ts';
import type { DerivingFault } from './problems.ts';
import { representationMismatch, saturate } from './representation.ts';
import { readClauses, readStandalone } from './requests.ts';
import type { Request } from './requests.ts';
import { choosePlan } from './strategy.ts';
import type { Plan } from './strategy.ts';

interface Derivation {
  request: Request;
  plan: Plan;
  instance: InstanceDefinition;
}

function reportInDerived(
  { reporter }: DeclaringContext,
  { span, head }: Request,
  fault: DerivingFault,
): void {
  const place = {
    kind: 'derivedInstance',
    head: namedApplication(head.definition.id, head.types),
  } as const;
  reporter.within(place, () => reporter.report(span, fault));
}

/** A `via` type must have the representation of the type that borrows its methods. */
function viaFault(
  context: DeclaringContext,
  { head, strategy, dataType }: Request,
): DerivingFault | null {
  const method = head.definition.methods.at(0);
  const actual = head.types.at(-1);
  if (strategy?.kind !== 'via' || !method || !actual) return null;
  const missing = dataType
    ? splitApplication(dataType.type).arguments.length - splitApplication(actual).arguments.length
    : 0;
  const mismatch = representationMismatch(
    context,
    saturate(actual, missing),
    saturate(strategy.type, missing),
  );
  if (!mismatch) return null;
  const [from] = atInstance({ ...head, types: lenderArguments(head, strategy.type) }, [
    method.type,
  ]);
  const [to] = atInstance(head, [method.type]);
  return { kind: 'viaRepresentation', ...mismatch, method: { id: method.id, from, to } };
}

/** Adds the equation of `Rep` or `Rep1`, at the arguments that the instance gives the type. */
function declareRepresentation(
  context: DeclaringContext,
  { span, head }: Request,
  dataType: DataType,
  arity: Arity,
): void {
  const given = splitApplication(head.types[0]).arguments;
  const general = splitApplication(dataType.type).arguments.slice(0, given.length);
  const home = packageOf(moduleOf(dataType.id), context.packageName);
  const representation = representationOf(dataType, arity, home);
  const right = substitute(representation, matchTypes(general, given) ?? new Map());
  addOpenEquation(context, span, head.definition.families[0], { span, left: head.types, right });
}

function startDerivation(
  context: DeclaringContext,
  families: FamilyInstances,
  request: Request,
): Derivation | null {
  const { reporter } = context;
  const { span, head } = request;
  const plan = choosePlan(context, request);
  if (plan.kind === 'blocked') {
    const fault: DerivingFault = {
      kind: 'cannotDerive',
      head: namedApplication(head.definition.id, head.types),
      strategy: request.strategy?.kind ?? null,
      obstacle: plan.obstacle,
    };
    reporter.within(request.place, () => reporter.report(span, fault));
    return null;
  }
  const instance = instanceDefinition(context, span, head, request.overlap);
  if (!addInstance(context, span, instance)) return null;
  if (plan.kind === 'borrow')
    families.declareBorrowed(span, head, lenderArguments(head, plan.lender));
  else families.declareDefaults(span, head, []);
  if (plan.kind === 'stock' && plan.stock.represents !== undefined) {
    declareRepresentation(context, request, plan.dataType, plan.stock.represents);
  }
  const fault = viaFault(context, request);
  if (!fault) return { request, plan, instance };
  reportInDerived(context, request, fault);
  return null;
}

function methodsOf(
  { module, environment }: DeclaringContext,
  { request, plan }: Derivation,
): PendingInstance['methods'] {
  if (plan.kind === 'borrow')
    return { kind: 'borrowed', constraint: lenderConstraint(request.head, plan.lender) };
  const declarations =
    plan.kind === 'stock'
      ? plan.stock.methods(new Builder(module, request.span), plan.dataType, environment)
      : [];
  return { kind: 'bindings', bindings: { declarations, groups: [] } };
}

/** Runs after every written instance is in the environment. */
export function deriveInstances(
  context: DeclaringContext,
  families: FamilyInstances,
  dataTypes: readonly DeclaredDataType[],
): PendingInstance[] {
  const requests = [
    ...dataTypes.flatMap((dataType) => readClauses(context, dataType)),
    ...context.module.derivings.flatMap((one) => readStandalone(context, dataTypes, one) ?? []),
  ];
  // Every type is Typeable already.
  const derivations = requests
    .filter((request) => request.head.definition.id !== KNOWN_CLASSES.typeable)
    .flatMap((request) => startDerivation(context, families, request) ?? []);
  const unsolved = inferContexts(
    context.environment,
    derivations.map(({ request, plan, instance }) => ({
      instance,
      wanted: request.infersContext ? wantedBy(context.environment, request.head, plan) : [],
    })),
  );
  return derivations.flatMap((derivation, index): PendingInstance[] => {
    const { request, instance } = derivation;
    const missing = unsolved[index].at(0);
    if (missing) {
      reportInDerived(context, request, {
        kind: 'missingInstance',
        ...missing,
        instance,
        span: request.span,
      });
      return [];
    }
    const methods = methodsOf(context, derivation);
    return [{ definition: instance, span: request.span, variableIds: [], derived: true, methods }];
  });
}
