/** The end of inference: solving all that is left, with defaults, and reporting what cannot be. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { lookupInstance } from '../matching.ts';
import { defaultableClasses, solveWithDefaults } from '../solver/defaulting.ts';
import type { DefaultingRules } from '../solver/defaulting.ts';
import { reportUnsolved } from '../solver/report.ts';
import { emptyScope } from '../solver/scope.ts';
import type { Checker } from './checker.ts';

function defaultingRules(checker: Checker): DefaultingRules {
  const rules: DefaultingRules = {
    declared: null,
    extended: checker.options.interactive || checker.hasExtension('ExtendedDefaultRules'),
    overloadedStrings: checker.hasExtension('OverloadedStrings'),
  };
  const [declaration, ...repeats] = checker.module.defaults;
  if (checker.module.defaults.length === 0) return rules;
  if (repeats.length > 0)
    checker.report(repeats[0].span, { kind: 'duplicateDefault', first: declaration.span });
  const classes =
    rules.extended || rules.overloadedStrings ? defaultableClasses(rules) : [KNOWN_CLASSES.num];
  const declared = declaration.types.flatMap((syntax) => {
    const type = checker.reader.openType(syntax, { kind: 'default' }, checker.typeScope);
    if (!type) return [];
    if (!classes.some((id) => lookupInstance(checker.environment, id, [type]).kind === 'found')) {
      checker.report(declaration.span, { kind: 'badDefaultType', type });
    }
    return [type];
  });
  return { ...rules, declared };
}

export function finishInference(checker: Checker): void {
  const solver = checker.solver(true);
  const scope = emptyScope(checker.environment, 0, 0);
  solveWithDefaults(solver, scope, checker.wanteds, defaultingRules(checker));
  checker.problems.push(...reportUnsolved(solver, checker.wanteds));
}
