/** Words the problems of name resolution as GHC does. */
import type { NameProblem } from '../../names/problems.ts';
import { hang, nest, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { SyntaxPrinter, writtenName } from '../../syntax/printer/index.ts';
import { describeSpan } from '../../syntax/span.ts';
import { warningLevel } from '../../syntax/warning-level.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { asWarning, errorAt } from '../message.ts';
import type { Message } from '../message.ts';
import {
  conflictingDefinitions,
  duplicateSignature,
  missingBinding,
  multipleDeclarations,
} from './binder-messages.ts';
import type { NameContext } from './context.ts';
import {
  badLastStatement,
  badSection,
  emptyBlock,
  misplacedInProc,
  mixedOperators,
  needsDataKinds,
} from './form-messages.ts';
import {
  conflictingExports,
  constructorImportedAlone,
  notExported,
  wrongParent,
} from './list-messages.ts';
import { ambiguous, notice, notInScope, shadowing } from './scope-messages.ts';

const syntax = new SyntaxPrinter({ elide: true });

/** `flags` are the module's OPTIONS_GHC, which can make an error of a warning. */
export function nameDiagnostics(
  problems: readonly NameProblem[],
  context: NameContext & { flags: readonly string[] },
): Diagnostic[] {
  return problems.flatMap((problem) => {
    const error = errorAt(context.file, problem.span, nameMessage(problem, context));
    if (problem.kind === 'notice') {
      return asWarning(
        error,
        'deprecations',
        warningLevel(context.flags, 'deprecations', 'default'),
      );
    }
    if (problem.kind !== 'shadowing') return [error];
    return asWarning(error, 'name-shadowing', warningLevel(context.flags, 'name-shadowing', 'all'));
  });
}

function say(code: string | null, ...lines: Document[]): Message {
  return { code, document: vcat(lines) };
}

function nameMessage(problem: NameProblem, context: NameContext): Message {
  const { file } = context;
  switch (problem.kind) {
    case 'notInScope':
      return notInScope(problem, context);
    case 'ambiguous':
      return ambiguous(problem);
    case 'notice':
      return notice(problem);
    case 'shadowing':
      return shadowing(problem, context);
    case 'multipleDeclarations':
      return multipleDeclarations(problem, file);
    case 'conflictingDefinitions':
      return conflictingDefinitions(problem, file);
    case 'duplicateSignature':
      return duplicateSignature(problem, file);
    case 'missingBinding':
      return missingBinding(problem, file);
    case 'mixedOperators':
      return mixedOperators(problem);
    case 'badSection':
      return badSection(problem);
    case 'notACommand':
    case 'strayCommand':
      return misplacedInProc(problem);
    case 'emptyBlock':
      return emptyBlock(problem);
    case 'badLastStatement':
      return badLastStatement(problem);
    case 'notExported':
      return notExported(problem, context);
    case 'constructorImportedAlone':
      return constructorImportedAlone(problem);
    case 'wrongParent':
      return wrongParent(problem);
    case 'conflictingExports':
      return conflictingExports(problem);
    case 'moduleNotImported':
      return say('90973', `The export item ‘module ${problem.module}’ is not imported`);
    case 'noMain': {
      const fault = problem.reason === 'undefined' ? 'defined in' : 'exported by';
      return say(null, `The IO action ‘main’ is not ${fault} module ‘${problem.module}’`);
    }
    case 'duplicateFixity':
      return say(
        null,
        `Multiple fixity declarations for ‘${problem.text}’`,
        `also at  ${describeSpan(file, problem.other)}`,
      );
    case 'duplicateField':
      return say('85524', `duplicate field name ‘${problem.label.text}’ in record ${problem.use}`);
    case 'duplicateParallelBinding':
      return say(
        '81232',
        `Duplicate binding in parallel list comprehension for: ‘${problem.text}’`,
      );
    case 'notAMember': {
      const { name, member, className } = problem;
      return say(
        '54721',
        `‘${name.text}’ is not a (visible) ${member} of class ‘${writtenName(className)}’`,
      );
    }
    case 'qualifiedBinder':
      return say(null, `Qualified name in binding position: ${writtenName(problem.name)}`);
    case 'patternBindingAsMethod':
      return say(
        null,
        `Pattern bindings (except simple variables) not allowed in ${problem.owner} declaration:`,
        nest(2, syntax.binding(problem.binding)),
      );
    case 'localPatternSynonym':
      return say(
        '82077',
        `Illegal pattern synonym declaration for ‘${problem.name.text}’`,
        nest(2, 'Pattern synonym declarations are only valid at top level'),
      );
    case 'misplacedFixity':
      return say(
        null,
        hang('Misplaced fixity declaration:', 2, syntax.binding(problem.declaration)),
      );
    case 'needsDataKinds':
      return needsDataKinds(problem);
    case 'wildcardWithoutFields':
      return say(
        '47217',
        `Illegal \`..' notation for constructor ‘${writtenName(problem.constructor)}’`,
        nest(2, 'The constructor has no labelled fields'),
      );
  }
}
