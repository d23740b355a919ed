/** Words the problems of type checking as GHC does. */
import { warningLevel } from '../../syntax/warning-level.ts';
import { declarationOf } from '../../types/inference/aftermath.ts';
import type { Site } from '../../types/origin.ts';
import { TypePrinter } from '../../types/printer.ts';
import { VariableNames } from '../../types/printer/variable-names.ts';
import type { Fault, TypeProblem, TypeWarning } from '../../types/problems.ts';
import { metasOf } from '../../types/traverse.ts';
import type { Type } from '../../types/type.ts';
import { declarationMessage } from '../declarations/index.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { asWarning, bulleted, errorAt, withFixes } from '../message.ts';
import type { Message } from '../message.ts';
import { overlap, reductionTooDeep, unsolved } from './constraints.ts';
import { customError } from './custom.ts';
import { describeFrames } from './frames.ts';
import { mismatch } from './mismatch.ts';
import { describeOversight } from './warnings.ts';
import { shapeFault } from './shapes.ts';
import { typeAsTerm, unbound } from './unbound.ts';
import type { Report, TypeContext, Wording } from './wording.ts';

export function typeDiagnostics(
  problems: readonly TypeProblem[],
  context: TypeContext,
): Diagnostic[] {
  const { file, scope, environment } = context;
  const names = nameUnknownTypes(problems.filter((problem) => problem.kind !== 'declaration'));
  const hinted = new Set<object>();
  return problems.map((problem) => {
    const printer = new TypePrinter({ scope, environment, names });
    const message =
      problem.kind === 'declaration'
        ? declarationMessage(problem.problem, printer, file)
        : faultMessage(problem, { ...context, printer, site: problem });
    if (problem.kind === 'unbound') return errorAt(file, problem.span, message);
    // A declaration's later type errors mostly follow from its first, so their hints would mislead.
    const declaration = declarationOf(problem);
    const hint = hinted.has(declaration) ? null : message.hint;
    hinted.add(declaration);
    return errorAt(file, problem.span, { ...message, hint });
  });
}

/** The warnings that the module's OPTIONS_GHC leave on, or make errors of. */
export function typeWarningDiagnostics(
  warnings: readonly TypeWarning[],
  context: TypeContext & { flags: readonly string[] },
): Diagnostic[] {
  return warnings.flatMap((warning) => {
    const wording = { ...context, printer: new TypePrinter(context), site: warning };
    const { name, code, document, hint } = describeOversight(warning, wording);
    const frames = 'owner' in warning ? '' : describeFrames(wording);
    const message = { code, hint, document: bulleted([document, frames]) };
    return asWarning(
      errorAt(context.file, warning.span, message),
      name,
      warningLevel(context.flags, name, 'default'),
    );
  });
}

/**
 * An unknown type has one name in all of a module's messages. GHC numbers them from the last
 * declaration to the first, and within one declaration from the first to the last.
 */
function nameUnknownTypes(faults: readonly (Fault & Site)[]): VariableNames {
  const declarations: Type[][] = [];
  let current: object | null = null;
  for (const fault of faults) {
    const outermost = declarationOf(fault);
    if (outermost !== current) declarations.unshift([]);
    current = outermost;
    declarations[0].push(...typesAtFault(fault));
  }
  const names = new VariableNames();
  for (const meta of metasOf(declarations.flat())) names.of(meta);
  return names;
}

function typesAtFault(fault: Fault): Type[] {
  if (fault.kind === 'mismatch') return [fault.expected, fault.actual];
  if (fault.kind === 'unbound') return [fault.type];
  return 'constraint' in fault ? [fault.constraint] : [];
}

function faultMessage(fault: Fault, wording: Wording): Message {
  const scopes = 'assumptions' in fault ? fault.assumptions : [];
  for (const { skolems } of scopes.toReversed()) wording.printer.names.declare(skolems);
  const { code, sections, supplement, fixes, hint, bare } = report(fault, wording);
  const document = bulleted([...sections, bare ? '' : describeFrames(wording), supplement ?? '']);
  return { code, document: withFixes(document, fixes ?? []), hint };
}

function report(fault: Fault, wording: Wording): Report {
  switch (fault.kind) {
    case 'mismatch':
      return mismatch(fault, wording);
    case 'unsolved':
      return unsolved(fault, wording);
    case 'overlap':
      return overlap(fault, wording);
    case 'reductionTooDeep':
      return reductionTooDeep(fault, wording);
    case 'custom':
      return customError(fault, wording);
    case 'unbound':
      return unbound(fault, wording);
    case 'typeAsTerm':
      return typeAsTerm(fault, wording);
    default:
      return shapeFault(fault, wording);
  }
}
