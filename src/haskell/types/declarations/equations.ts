/** The equations of type families, and the left sides that they share with data instances. */
import type { DataInstance, FamilyDeclaration, FamilyEquation } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { EquationDefinition, FamilyDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { areUnifiable, matchTypes } from '../matching.ts';
import { substitute, typesEqual } from '../traverse.ts';
import { variableType } from '../type.ts';
import type { Type } from '../type.ts';
import type { DeclaringContext } from './context.ts';
import { convertType, headScope } from './convert.ts';
import { namedApplication } from './heads.ts';
import type { ShownEquation } from './problems.ts';
import { familyName, splitScheme, splitWritten } from './syntax-parts.ts';
import { familyApplications, findGrowth } from './termination.ts';
import { checkValidType } from './valid-type.ts';

/** The arguments on the left of a family instance. Each wildcard is a variable of its own. */
export function readPatterns(
  context: DeclaringContext,
  instance: FamilyEquation | DataInstance,
): Type[] {
  let wildcards = 0;
  const scope = { ...headScope(context), wildcard: () => variableType(`_${++wildcards}`) };
  const left = splitScheme(instance.left.type).body;
  const written = splitWritten(left.kind === 'annotated' ? left.type : left).arguments;
  return written.map((pattern) => convertType(context, pattern, scope));
}

/** The arguments of any instance's head must be monotypes that can be matched against. */
export function checkValidPatterns(
  context: DeclaringContext,
  span: Span,
  id: Id,
  patterns: Type[],
): boolean {
  const application = familyApplications(context.environment, patterns).at(0);
  if (!application) {
    return patterns.every((pattern) => checkValidType(context, span, pattern, 'argument'));
  }
  const head = namedApplication(id, patterns);
  context.reporter.report(span, { kind: 'familyInInstance', application, head });
  return false;
}

function checkTermination(
  context: DeclaringContext,
  span: Span,
  id: Id,
  equation: EquationDefinition,
): void {
  if (context.module.extensions.has('UndecidableInstances')) return;
  for (const application of familyApplications(context.environment, [equation.right])) {
    const growth = findGrowth(context.environment, application.arguments, equation.left);
    if (!growth) continue;
    const left = namedApplication(id, equation.left);
    context.reporter.report(span, { kind: 'growingEquation', growth, application, left });
    return;
  }
}

/** Reads an equation whose kinds are checked. Gives null if it is not fit to be used. */
export function readEquation(
  context: DeclaringContext,
  family: FamilyDefinition,
  written: FamilyEquation,
): EquationDefinition | null {
  const { span } = written.left.type;
  const left = readPatterns(context, written);
  if (left.length !== family.parameters.length) {
    context.reporter.report(span, { kind: 'familyArity', expected: family.parameters.length });
    return null;
  }
  const equation = { span, left, right: convertType(context, written.right) };
  if (!checkValidPatterns(context, span, family.id, left)) return null;
  if (!checkValidType(context, span, equation.right, 'argument')) return null;
  checkTermination(context, span, family.id, equation);
  return equation;
}

export function readClosedEquations(
  context: DeclaringContext,
  family: FamilyDefinition,
  declaration: FamilyDeclaration,
): EquationDefinition[] {
  return (declaration.equations ?? []).flatMap((written) => {
    const actual = familyName(written)?.id;
    if (actual === family.id) return readEquation(context, family, written) ?? [];
    context.reporter.report(
      written.span,
      actual === undefined
        ? { kind: 'malformedFamilyInstance', left: written.left.type }
        : { kind: 'foreignEquation', expected: family.id, actual },
    );
    return [];
  });
}

/** Equations of an open family may overlap only where they agree. */
function areCompatible(
  environment: Environment,
  first: EquationDefinition,
  second: EquationDefinition,
): boolean {
  if (!areUnifiable(first.left, second.left, { environment })) return true;
  const specialised = matchTypes(first.left, second.left);
  if (specialised) return typesEqual(substitute(first.right, specialised), second.right);
  if (matchTypes(second.left, first.left)) return areCompatible(environment, second, first);
  return areUnifiable([...first.left, first.right], [...second.left, second.right]);
}

/** Adds an equation to an open family, unless it conflicts with an earlier one. */
export function addOpenEquation(
  { environment, reporter }: DeclaringContext,
  span: Span,
  familyId: Id,
  equation: EquationDefinition,
): void {
  const rival = environment
    .equations(familyId)
    .find((other) => !areCompatible(environment, other, equation));
  if (!rival) {
    environment.addEquation(familyId, equation);
    return;
  }
  const equations = [rival, equation].map((one): ShownEquation => ({
    span: one.span,
    left: namedApplication(familyId, one.left),
    right: one.right,
  }));
  const isLocal = environment.own.equations.get(familyId)?.includes(rival);
  reporter.report(isLocal ? (rival.span ?? span) : span, {
    kind: 'conflictingEquations',
    familyId,
    equations,
  });
}
