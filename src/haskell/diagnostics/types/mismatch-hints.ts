/** Our own one-line hints about the mismatches that learners meet most. The first that applies is given. */
import { KNOWN_CLASSES, KNOWN_TYPES, tupleSize } from '../../names/known.ts';
import { renderFlat } from '../../syntax/document-layout.ts';
import type { Id } from '../../syntax/name.ts';
import type { Expression, Statement } from '../../syntax/tree.ts';
import { chainItems } from '../../types/origin.ts';
import type { Frame } from '../../types/origin.ts';
import { areUnifiable } from '../../types/matching.ts';
import { someType } from '../../types/traverse.ts';
import { expand, headId, splitApplication, splitFunction } from '../../types/type.ts';
import type { Type } from '../../types/type.ts';
import { spokenCount } from '../message.ts';
import { conversionHint } from './conversion-hints.ts';
import { argumentsMissing } from './frames.ts';
import { syntax } from './wording.ts';
import type { FaultOf, Wording } from './wording.ts';

/** A mismatch between the type of some code and the type that its place expects. */
interface Situation {
  fault: FaultOf<'mismatch'>;
  actual: Type;
  expected: Type;
  /** Innermost first. */
  frames: Frame[];
  /** The statement of a `do` block whose whole action is at fault, if it is one. */
  statement: Statement | null;
  wording: Wording;
}

type Rule = (situation: Situation) => string | null;

const RULES: readonly Rule[] = [
  continuedLine,
  missingArgument,
  listOfActions,
  wrongStatement,
  actionAsValue,
  valueAsAction,
  wrappedValue,
  infiniteType,
  tooGeneralSignature,
  ({ fault }) => conversionHint(fault.actual, fault.expected),
];

export function mismatchHint(fault: FaultOf<'mismatch'>, wording: Wording): string | null {
  if (fault.origin.kind !== 'types') return null;
  const frames = chainItems(wording.site.frames);
  const innermost = frames.find((frame) => frame.kind !== 'result');
  if (innermost?.kind === 'pattern') return null;
  const inDo = innermost?.kind === 'statement' && innermost.flavour === 'do';
  const { actual, expected } = fault.origin;
  const situation = {
    fault,
    actual,
    expected,
    frames,
    statement: inDo ? innermost.statement : null,
    wording,
  };
  return RULES.reduce<string | null>((hint, rule) => hint ?? rule(situation), null);
}

/** The last argument of a type such as `IO a`, if its head is the given one. */
function contentOf(type: Type, head: Id): Type | null {
  return headId(type) === head ? (splitApplication(type).arguments.at(-1) ?? null) : null;
}

function show(type: Type, { printer }: Wording): string {
  return `‘${renderFlat(printer.type(type))}’`;
}

/** The arguments of an application, from left to right. */
function argumentsOf(expression: Expression): Expression[] {
  const found: Expression[] = [];
  for (let node = expression; node.kind === 'application'; node = node.head)
    found.push(node.argument);
  return found.reverse();
}

/** A statement that is indented too far, or that lacks its `do`, is read as more arguments. */
function continuedLine({ frames }: Situation): string | null {
  const [applied, around] = frames.filter((frame) => frame.kind !== 'result');
  if (applied?.kind !== 'applied' || !around) return null;
  const statement = around.kind === 'statement' ? around.statement : null;
  const holder = statement ?? around;
  if (!('expression' in holder)) return null;
  const arity = splitFunction(applied.type).parameters.length;
  const [before, surplus] = [applied.head, ...argumentsOf(holder.expression)].slice(arity);
  if (!surplus || surplus.span.line === before.span.endLine) return null;
  const cause = `Line ${surplus.span.line} is read as more arguments for the line above`;
  return `${cause}. Statements must line up, in a do block.`;
}

function missingArgument({ frames }: Situation): string | null {
  const [frame] = frames;
  const missing = frame?.kind === 'result' ? argumentsMissing(frame) : 0;
  if (frame?.kind !== 'result' || missing <= 0) return null;
  const head = renderFlat(syntax.expression(frame.head));
  const needs = spokenCount(missing, 'more argument');
  return `‘${head}’ needs ${needs} here. Until it has them all, it is still a function.`;
}

/** Whether a type is known to be an action: something in a monad that is no mere container. */
function isAction(type: Type, { environment }: Wording): boolean {
  const head = headId(type);
  const containers: (Id | null)[] = [null, KNOWN_TYPES.list, KNOWN_TYPES.maybe, KNOWN_TYPES.arrow];
  if (containers.includes(head) || tupleSize(head ?? '') !== null) return false;
  return environment
    .instances(KNOWN_CLASSES.monad)
    .some(({ arguments: [monad] }) => headId(monad) === head);
}

function listOfActions({ actual, expected, wording }: Situation): string | null {
  const element = contentOf(actual, KNOWN_TYPES.list);
  if (!element || !isAction(element, wording) || headId(element) !== headId(expected)) return null;
  return 'This is a list of actions, where one action is needed. Join them with sequence_, or write mapM_ for map.';
}

function wrongStatement({ statement, actual, expected, wording }: Situation): string | null {
  const monad = expand(expected);
  if (!statement || monad.kind !== 'application' || headId(actual) === headId(expected))
    return null;
  if (headId(actual) === KNOWN_TYPES.io) {
    return isAction(expected, wording) || headId(expected) === null
      ? `This is an IO action, but the block’s monad is ${show(monad.head, wording)}. If that is built on IO, use liftIO.`
      : 'A block that runs an IO action is itself an IO action, so its type must be ‘IO …’.';
  }
  if (isAction(actual, wording) || (!isAction(expected, wording) && headId(expected) !== null))
    return null;
  if (statement.kind === 'bind') {
    const pattern = renderFlat(syntax.pattern(statement.pattern));
    return `‘<-’ runs an action, and this is a plain value. Name it with ‘let ${pattern} = …’.`;
  }
  return 'A statement must be an action, and this is a plain value. Name it with let, print it, or give it to pure.';
}

function actionAsValue({ fault, actual, expected, wording }: Situation): string | null {
  const inner = contentOf(actual, KNOWN_TYPES.io);
  if (inner && headId(expected) !== KNOWN_TYPES.io && !isAction(expected, wording)) {
    if (headId(inner) === KNOWN_TYPES.unit) return null;
    return `This is an action that gives ${show(inner, wording)}, not the value itself. Run it first, with ‘<-’ in a do block.`;
  }
  const deeper = contentOf(fault.actual, KNOWN_TYPES.io);
  if (!deeper || !areUnifiable([deeper], [fault.expected])) return null;
  return 'There are actions here where their results are needed. Run them first, with sequence or mapM and ‘<-’.';
}

function valueAsAction({ actual, expected, wording }: Situation): string | null {
  const result = isAction(expected, wording)
    ? splitApplication(expected).arguments.at(-1)
    : undefined;
  if (!result || isAction(actual, wording) || !areUnifiable([result], [actual])) return null;
  return 'An action is needed here, and this is a plain value. ‘pure’ makes an action of it.';
}

function wrappedValue({ actual, expected }: Situation): string | null {
  const [given, wanted] = [actual, expected].map((type) => contentOf(type, KNOWN_TYPES.maybe));
  if (given && !wanted && areUnifiable([given], [expected])) {
    return 'This may be Nothing. Say what happens then, with case, maybe or fromMaybe.';
  }
  return wanted && !given && areUnifiable([wanted], [actual]) ? 'Wrap the value in Just.' : null;
}

function infiniteType({ fault }: Situation): string | null {
  const sides = [expand(fault.actual), expand(fault.expected)];
  const occurs = (variable: Type, type: Type): boolean =>
    variable !== type && someType(type, (part) => part === variable);
  if (fault.reason.kind === 'clash' || !(occurs(sides[0], sides[1]) || occurs(sides[1], sides[0])))
    return null;
  if (sides.some((side) => headId(side) === KNOWN_TYPES.list)) {
    return 'One thing is used both as a list and as its element: (:) adds an element, and (++) joins two lists.';
  }
  return 'This type would have to contain itself. Look for a missing argument, or wrap the recursion in a newtype.';
}

function tooGeneralSignature({ fault, wording }: Situation): string | null {
  const skolems = [expand(fault.actual), expand(fault.expected)].filter(
    (side) => side.kind === 'skolem',
  );
  if (fault.reason.kind !== 'rigid' || skolems.some(({ origin }) => origin.kind !== 'signature'))
    return null;
  const [first, second] = skolems;
  if (second && first.name === second.name) {
    return `Each signature has its own ‘${first.name}’. To share it, begin the outer one with ‘forall ${first.name}.’`;
  }
  return `The signature lets the caller choose ${show(first, wording)}, so the code must work for every choice.`;
}
