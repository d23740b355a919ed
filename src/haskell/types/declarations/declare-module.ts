/** The first half of type checking: every declaration but those of values. */
import type { ResolvedModule } from '../../names/resolved-module.ts';
import type { Declared, TypeReader } from '../declared.ts';
import { deriveInstances } from '../deriving/derive-instances.ts';
import type { Environment } from '../environment.ts';
import { KindChecker } from '../kinds/kind-checker.ts';
import type { DeclaringContext } from './context.ts';
import { declareGroup } from './declare-group.ts';
import { FamilyInstances } from './family-instances.ts';
import { declareInstance } from './instances.ts';
import { Reporter } from './reporter.ts';
import type { ReportProblem } from './reporter.ts';
import { createTypeReader } from './type-reader.ts';

/**
 * Adds a module's types, classes and instances to `environment.own`. The reader checks the types that
 * are written among its values.
 */
export function declareModule(
  module: ResolvedModule,
  environment: Environment,
  report: ReportProblem,
): { declared: Declared; reader: TypeReader } {
  const reading = { module, environment, reporter: new Reporter(report) };
  const context: DeclaringContext = {
    ...reading,
    kinds: new KindChecker(reading),
    instanceIds: new Set(),
  };

  const dataTypes = module.typeGroups.flatMap((group) => declareGroup(context, group));
  const families = new FamilyInstances(context);
  for (const instance of module.familyInstances) families.declare(instance, null);
  const written = module.instances.flatMap(
    (instance) => declareInstance(context, families, instance) ?? [],
  );

  if (context.reporter.faults > 0) context.reporter.fallSilent();
  const derived = deriveInstances(context, families, [...dataTypes, ...families.dataTypes]);

  const classes = module.typeGroups.flat().filter((declaration) => declaration.kind === 'class');
  return {
    declared: { classes, instances: [...written, ...derived] },
    reader: createTypeReader(context),
  };
}
