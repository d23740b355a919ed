/** The first half of type checking: every declaration but those of values. */
import type { ResolvedModule } from '../../names/resolved-module.ts';
import type { Declared, PendingInstance, TypeReader } from '../declared.ts';
import { deriveInstances } from '../deriving/derive-instances.ts';
import type { Environment } from '../environment.ts';
import { KindChecker } from '../kinds/kind-checker.ts';
import type { DeclaringContext } from './context.ts';
import type { DeclaredDataType } from './data-type.ts';
import { declareGroup } from './declare-group.ts';
import { FamilyInstances } from './family-instances.ts';
import { declareInstance } from './instances.ts';
import { Reporter } from './reporter.ts';
import type { ReportProblem } from './reporter.ts';
import { createTypeReader } from './type-reader.ts';

/** Stops where GHC does: any later fault would only be an echo of an earlier one. */
function declareAll(context: DeclaringContext): PendingInstance[] {
  const { module, reporter } = context;
  const dataTypes: DeclaredDataType[] = [];
  for (const group of module.typeGroups) {
    const declared = declareGroup(context, group);
    if (!declared) return [];
    dataTypes.push(...declared);
  }
  const families = new FamilyInstances(context);
  for (const instance of module.familyInstances) families.declare(instance, null);
  const written = module.instances.flatMap(
    (instance) => declareInstance(context, families, instance) ?? [],
  );
  if (reporter.faults > 0) return [];
  return [...written, ...deriveInstances(context, families, [...dataTypes, ...families.dataTypes])];
}

/**
 * Adds a module's types, classes and instances to `environment.own`, which is incomplete if a
 * problem is reported. The reader checks the types that are written among the module's values.
 */
export function declareModule(
  module: ResolvedModule,
  environment: Environment,
  packageName: string,
  report: ReportProblem,
): { declared: Declared; reader: TypeReader } {
  const reading = { module, environment, reporter: new Reporter(report) };
  const context: DeclaringContext = {
    ...reading,
    kinds: new KindChecker(reading),
    packageName,
    instanceIds: new Set(),
  };
  const instances = declareAll(context);
  const classes = module.typeGroups.flat().filter((declaration) => declaration.kind === 'class');
  return { declared: { classes, instances }, reader: createTypeReader(context) };
}
