/** The type checker's door: declarations first, then values, then the solver. */
import { KNOWN_TYPES } from '../names/known.ts';
import type { ResolvedModule } from '../names/resolved-module.ts';
import { bindingBinders } from '../syntax/binders.ts';
import type { Command } from '../syntax/module-tree.ts';
import { isLocalId } from '../syntax/name.ts';
import { packageNameOf } from './checked.ts';
import type { CheckedModule, CheckOptions, InferredSignature, Occurrence } from './checked.ts';
import { declareModule } from './declarations/declare-module.ts';
import type { Declared } from './declared.ts';
import type { Definitions } from './definitions.ts';
import type { ElaboratedModule } from './elaborated.ts';
import { Environment } from './environment.ts';
import { withoutAftermath } from './inference/aftermath.ts';
import { ANYTHING, Checker } from './inference/checker.ts';
import { plansFor, typeOfExpression } from './inference/commands.ts';
import { finishInference } from './inference/finish.ts';
import { checkTopLevel, entryId } from './inference/top-level.ts';
import { normaliseFamilies } from './matching.ts';
import type { TypeProblem } from './problems.ts';
import { metasOf, zonk } from './traverse.ts';
import { constructorType } from './type.ts';

interface Outcome {
  checker: Checker;
  program: ElaboratedModule;
  answer: CheckedModule['answer'];
}

function inferModule(start: () => Checker, declared: Declared, command: Command | null): Outcome {
  const checker = start();
  const program = checkTopLevel(checker, declared);
  if (command?.kind === 'statement') {
    let outcome: Outcome = { checker, program, answer: null };
    for (const plan of plansFor(command.statement)) {
      const attempt = start();
      const { bindings, isUnwanted, isDecisive } = plan(attempt);
      finishInference(attempt);
      outcome = {
        checker: attempt,
        program: { ...program, bindings, entry: entryId(attempt) },
        answer: null,
      };
      if (attempt.problems.length > 0 ? isDecisive : !isUnwanted?.()) break;
    }
    return outcome;
  }
  const type = command?.kind === 'typeOf' ? typeOfExpression(checker, command.expression) : null;
  const kinded = command?.kind === 'kindOf' ? checker.reader.kindOf(command.signature) : null;
  finishInference(checker);
  const found = kinded ?? (type && { type, kind: null });
  const answer = found && {
    ...found,
    type: zonk(normaliseFamilies(checker.environment, found.type)),
  };
  return { checker, program, answer };
}

/** Adds the module's variables to its definitions. A type that nothing decided becomes `Any`. */
function defineValues(checker: Checker): void {
  const binders = checker.module.bindings.groups.flatMap((group) =>
    group.bindings.flatMap(bindingBinders),
  );
  const spans = new Map(binders.map((name) => [name.id, name.span]));
  for (const [id, type] of checker.values) {
    if (isLocalId(id)) continue;
    for (const meta of metasOf([type])) meta.solution = constructorType(KNOWN_TYPES.any);
    checker.environment.own.values.set(id, { type: zonk(type), span: spans.get(id) });
  }
}

function occurrencesOf(checker: Checker): Occurrence[] {
  return checker.uses.flatMap(({ span, id, atUse, isConstructor }) => {
    const general = isConstructor ? checker.dataConstructor(id)?.type : checker.typeOfValue(id);
    if (!general || general === ANYTHING) return [];
    return [{ span, id, general, atUse: atUse ?? general }];
  });
}

function inferredSignatures(checker: Checker): InferredSignature[] {
  const { declarations } = checker.module.bindings;
  const signed = new Set(
    declarations
      .flatMap((declaration) => (declaration.kind === 'signature' ? declaration.names : []))
      .map((name) => name.id),
  );
  return declarations.flatMap((binding) => {
    if (binding.kind !== 'function' && binding.kind !== 'pattern') return [];
    const unsigned = bindingBinders(binding).filter(
      ({ id }) => !signed.has(id) && checker.typeOfValue(id) !== ANYTHING,
    );
    return unsigned.map(({ id }) => ({ id, span: binding.span, type: checker.typeOfValue(id) }));
  });
}

/** In order of position, and one to a place. */
function arrange(problems: TypeProblem[]): TypeProblem[] {
  const sorted = problems.toSorted(
    (left, right) => left.span.start - right.span.start || left.span.end - right.span.end,
  );
  return sorted.filter(({ span }, index) => {
    const previous = index > 0 ? sorted[index - 1].span : null;
    return previous?.start !== span.start || previous.end !== span.end;
  });
}

/** `imported` holds every module that this one imports, however indirectly. */
export function checkModule(
  module: ResolvedModule,
  imported: ReadonlyMap<string, Definitions>,
  options: CheckOptions,
): CheckedModule {
  const environment = new Environment(module.name, imported);
  const definitions = environment.own;
  const malformed: TypeProblem[] = [];
  const { declared, reader } = declareModule(
    module,
    environment,
    packageNameOf(options),
    (span, problem) => {
      malformed.push({ kind: 'declaration', span, problem });
    },
  );
  if (malformed.length > 0) {
    return {
      definitions,
      program: null,
      problems: arrange(malformed),
      warnings: [],
      occurrences: [],
      inferred: [],
      answer: null,
    };
  }
  const start = (): Checker => new Checker(module, environment, reader, options);
  const { checker, program, answer } = inferModule(start, declared, module.command);
  // Inference from a malformed signature says little, so GHC reports the signature alone.
  const problems = withoutAftermath(arrange(malformed.length > 0 ? malformed : checker.problems));
  if (problems.length === 0) defineValues(checker);
  return {
    definitions,
    program: problems.length === 0 ? program : null,
    problems,
    warnings: checker.warnings.toSorted((left, right) => left.span.start - right.span.start),
    occurrences: occurrencesOf(checker),
    inferred: inferredSignatures(checker),
    answer,
  };
}
