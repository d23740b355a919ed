/** Hints about actions that are taken for values, and values for actions. */
import { KNOWN_CLASSES, KNOWN_TYPES, KNOWN_VALUES, tupleSize } from '../../../names/known.ts';
import { renderFlat } from '../../../syntax/document-layout.ts';
import type { Id } from '../../../syntax/name.ts';
import { areUnifiable } from '../../../types/matching.ts';
import { expand, headId, splitApplication } from '../../../types/type.ts';
import type { Type } from '../../../types/type.ts';
import { syntax } from '../wording.ts';
import type { Wording } from '../wording.ts';
import { appliedVariable, contentOf, show } from './situation.ts';
import type { Rule, Situation } from './situation.ts';

export const NEEDS_PURE =
  'An action is needed here, and this is a plain value. ‘pure’ makes an action of it.';

const NEVER_RUN =
  'This only makes an action, and nothing runs it. Use (>>=) in place of fmap, or mapM_ in place of map.';

const CONTAINERS: readonly Id[] = [KNOWN_TYPES.list, KNOWN_TYPES.maybe, KNOWN_TYPES.arrow];

export const ACTION_RULES: readonly Rule[] = [
  listOfActions,
  mainWithArguments,
  inputOutputElsewhere,
  valueAsStatement,
  returnAsKeyword,
  unwantedResult,
  actionAsValue,
  valueAsAction,
];

/** Whether a type is known to be an action: something in a monad that is no mere container. */
function isAction(type: Type, { environment }: Wording): boolean {
  const head = headId(type);
  if (head === null || CONTAINERS.includes(head) || tupleSize(head) !== null) return false;
  const monads = environment.instances(KNOWN_CLASSES.monad);
  return monads.some(({ arguments: [monad] }) => headId(monad) === head);
}

function listOfActions({ actual, expected, wording }: Situation): string | null {
  const element = contentOf(actual, KNOWN_TYPES.list);
  if (!element || !isAction(element, wording) || headId(element) !== headId(expected)) return null;
  return 'This is a list of actions, where one action is needed. Join them with sequence_, or write mapM_ for map.';
}

function mainWithArguments({ frames: [frame], actual }: Situation): string | null {
  if (frame?.kind !== 'main' || headId(actual) !== KNOWN_TYPES.arrow) return null;
  return '‘main’ takes no arguments. Get those of the command line with getArgs, from System.Environment.';
}

/** An IO action as a statement of a block of some other type. */
function inputOutputElsewhere({
  frames: [frame],
  actual,
  expected,
  wording,
}: Situation): string | null {
  if (frame?.kind !== 'statement' || frame.flavour !== 'do') return null;
  if (headId(actual) !== KNOWN_TYPES.io || headId(expected) === KNOWN_TYPES.io) return null;
  const block = expand(expected);
  if (block.kind === 'application' && (isAction(block, wording) || headId(block) === null)) {
    return `This is an IO action, but the block’s monad is ${show(block.head, wording)}. If that is built on IO, use liftIO.`;
  }
  return 'A block that runs an IO action is itself an IO action, so its type must be ‘IO …’.';
}

function valueAsStatement({
  frames: [frame],
  actual,
  expected,
  wording,
}: Situation): string | null {
  if (frame?.kind !== 'statement' || frame.flavour !== 'do') return null;
  if (headId(actual) === null || isAction(actual, wording) || !isAction(expected, wording))
    return null;
  if (frame.statement.kind !== 'bind') {
    return 'A statement must be an action, and this is a plain value. Name it with let, print it, or give it to pure.';
  }
  const pattern = renderFlat(syntax.pattern(frame.statement.pattern));
  return `‘<-’ runs an action, and this is a plain value. Name it with ‘let ${pattern} = …’.`;
}

function returnAsKeyword(situation: Situation): string | null {
  if (appliedVariable(situation) !== KNOWN_VALUES.return || headId(situation.actual) !== null)
    return null;
  return '‘return’ is no keyword: it wraps a value in a monad. A pure function just gives its result.';
}

/** Both are IO actions, but of different results. */
function unwantedResult({ actual, expected }: Situation): string | null {
  const [given, wanted] = [actual, expected].map((type) => contentOf(type, KNOWN_TYPES.io));
  if (!given || !wanted) return null;
  if (headId(given) === KNOWN_TYPES.io) return NEVER_RUN;
  if (headId(wanted) !== KNOWN_TYPES.unit) return null;
  return 'This action has a result, and none is wanted. Use mapM_ for mapM, or drop the result with void.';
}

function actionAsValue({ fault, actual, expected, wording }: Situation): string | null {
  const inner = contentOf(actual, KNOWN_TYPES.io);
  if (inner && !isAction(expected, wording)) {
    if (headId(inner) === KNOWN_TYPES.unit)
      return 'This action is run for its effect, and gives nothing to use here.';
    return 'This is an action, not its result. Run it first, with ‘<-’ in a do block.';
  }
  const deeper = contentOf(fault.actual, KNOWN_TYPES.io);
  if (!deeper || !areUnifiable([deeper], [fault.expected])) return null;
  if (headId(deeper) === KNOWN_TYPES.unit) return NEVER_RUN;
  return 'There are actions here where their results are needed. Run them first, with sequence or mapM and ‘<-’.';
}

function valueAsAction({ actual, expected, wording }: Situation): string | null {
  const result = isAction(expected, wording) ? splitApplication(expected).arguments.at(-1) : null;
  return result && !isAction(actual, wording) && areUnifiable([result], [actual])
    ? NEEDS_PURE
    : null;
}
