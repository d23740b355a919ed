/** The lines that say where a fault is: "In the first argument of ‘f’, namely …". */
import { hang, hcat, hsep, nest, quotes, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isSymbolic } from '../../syntax/lexer/characters.ts';
import { textOf } from '../../syntax/name.ts';
import { printExpression } from '../../syntax/printer/expressions.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import type { Expression } from '../../syntax/tree.ts';
import type { Frame, MatchOwner } from '../../types/origin.ts';
import { zonk } from '../../types/traverse.ts';
import {
  expand,
  functionType,
  headId,
  splitApplication,
  splitFunction,
  withoutSynonym,
} from '../../types/type.ts';
import type { Type } from '../../types/type.ts';
import { forCount, quotedWithAnd, spokenCount, spokenNumber, spokenOrdinal } from '../message.ts';
import { BLOCK_NOUNS } from '../names/binder-messages.ts';
import { quotedType, syntax, typed } from './wording.ts';
import type { Wording } from './wording.ts';

type FrameOf<Kind> = Extract<Frame, { kind: Kind }>;

const MOST_FRAMES = 3;

/** The innermost three frames, and any probable cause among them. */
export function describeFrames(wording: Wording): Document {
  const lines: Document[] = [];
  let shown = 0;
  for (let link = wording.site.frames; link && shown < MOST_FRAMES; link = link.outer) {
    // A hole is named by its message already.
    if (isHole(link.item)) continue;
    lines.push(describeFrame(link.item, wording));
    if (link.item.kind !== 'result') shown++;
  }
  return vcat(lines);
}

function isHole(frame: Frame): boolean {
  const expression = frame.kind === 'expression' ? frame.expression : null;
  return expression?.kind === 'unbound' && expression.name.text.startsWith('_');
}

export function describeOwner(owner: MatchOwner): Document {
  switch (owner.kind) {
    case 'function':
      return `an equation for ‘${writtenName(owner.name)}’`;
    case 'case':
      return 'a case alternative';
    case 'lambda':
      return 'a lambda abstraction';
    case 'lambdaCase':
      return owner.plural ? 'a \\cases alternative' : 'a \\case alternative';
    case 'multiIf':
      return 'a multi-way if alternative';
    case 'patternBinding':
      return 'a pattern binding';
  }
}

/** A variable's name as it stands before `::`. */
export function signatureName(name: string): string {
  return isSymbolic(name) ? `(${name})` : name;
}

function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'parenthesised' ? withoutParentheses(expression.inner) : expression;
}

function describeFrame(frame: Frame, wording: Wording): Document {
  const { printer } = wording;
  switch (frame.kind) {
    case 'expression':
      return hang('In the expression:', 2, syntax.bare(withoutParentheses(frame.expression)));
    case 'argument': {
      const head = hcat([quotes(syntax.expression(frame.head)), ', namely']);
      const opening = hsep([`In the ${spokenOrdinal(frame.position)} argument of`, head]);
      return hang(opening, 2, quotes(syntax.expression(frame.argument)));
    }
    case 'statement': {
      const opening = hsep(['In a stmt of', hcat([describeBlock(frame), ':'])]);
      return hang(opening, 2, syntax.statement(frame.statement));
    }
    case 'clause': {
      const clause = syntax.clause(frame.clause, frame.owner.kind === 'function' ? '=' : '->');
      return hang(hcat(['In ', describeOwner(frame.owner), ':']), 4, clause);
    }
    case 'patternBinding':
      return hang('In a pattern binding:', 2, syntax.binding(frame.binding));
    case 'pattern':
      return hang('In the pattern:', 2, syntax.pattern(frame.pattern));
    case 'field':
      return `In the ‘${frame.label.text}’ field of a record`;
    case 'update':
      return describeUpdate(frame, wording);
    case 'instance':
      return frame.derived
        ? hsep(['When deriving the instance for', printer.argument(frame.head)])
        : hang('In the instance declaration for', 2, quotedType(wording, frame.head));
    case 'patternSynonym':
      return `In the declaration for pattern synonym ‘${frame.name.text}’`;
    case 'main':
      return 'When checking the type of the IO action ‘main’';
    case 'result':
      return probableCause(frame);
    case 'applied': {
      const hasEnough = splitFunction(zonk(frame.type)).parameters.length >= frame.count;
      if (hasEnough) return 'In the result of a function call';
      const head = hsep(['The function', quotes(syntax.expression(frame.head))]);
      return tooManyArguments(sep([head, 'is applied to']), frame, wording);
    }
    case 'parameters':
      return tooManyArguments(describeParameters(frame), frame, wording);
    default:
      return describeCheck(frame, wording);
  }
}

/** Frames in which one whole type is checked against another. */
function describeCheck(
  frame: FrameOf<'ambiguityCheck' | 'instanceSignature' | 'inferredType' | 'patternSignature'>,
  wording: Wording,
): Document {
  const { printer } = wording;
  switch (frame.kind) {
    case 'ambiguityCheck':
      return vcat([
        `In the ambiguity check for ${frame.isInferred ? 'the inferred type for ' : ''}‘${frame.name}’`,
        'To defer the ambiguity check to use sites, enable AllowAmbiguousTypes',
        frame.isInferred
          ? hang(
              'When checking the inferred type',
              2,
              typed(signatureName(frame.name), printer.independent().type(frame.type)),
            )
          : ambiguousDeclaration(frame, wording),
      ]);
    case 'instanceSignature':
      return vcat([
        `When checking that instance signature for ‘${frame.name}’`,
        nest(2, 'is more general than its signature in the class'),
        nest(2, hsep(['Instance sig:', printer.independent().type(frame.declared)])),
        nest(5, hsep(['Class sig:', printer.independent().type(frame.required)])),
      ]);
    case 'inferredType':
      return vcat([
        'When checking that the inferred type',
        nest(2, typed(signatureName(frame.name), printer.type(frame.inferred))),
        'is as general as its signature',
        nest(2, typed(signatureName(frame.name), printer.type(frame.declared))),
      ]);
    case 'patternSignature':
      return vcat([
        hang('When checking that the pattern signature:', 4, printer.type(frame.declared)),
        nest(2, hang('fits the type of its context:', 2, printer.type(frame.context))),
      ]);
  }
}

function ambiguousDeclaration(
  { name, type, classId }: FrameOf<'ambiguityCheck'>,
  wording: Wording,
): Document {
  const printer = wording.printer.independent();
  if (classId === undefined)
    return hang('In the type signature:', 2, typed(signatureName(name), printer.signature(type)));
  return vcat([
    hang('When checking the class method:', 2, typed(signatureName(name), printer.type(type))),
    `In the class declaration for ‘${textOf(classId)}’`,
  ]);
}

function describeUpdate({ labels, constructors }: FrameOf<'update'>, wording: Wording): Document {
  const fields = quotedWithAnd(labels.map(({ text }) => text));
  const names = quotedWithAnd(constructors.map(({ id }) => wording.printer.name(id, 'value')));
  const type = quotedType(wording, splitApplication(constructors[0].result).head);
  return vcat([
    `In a record update at ${forCount(labels.length, 'field')} ${fields},`,
    hsep(['with type constructor', type]),
    `and data ${forCount(constructors.length, 'constructor')} ${names}.`,
  ]);
}

function describeBlock({ flavour, owner }: FrameOf<'statement'>): Document {
  if (flavour !== 'guard' || !owner) return BLOCK_NOUNS[flavour];
  return hsep(['a', vcat(['pattern guard for', describeOwner(owner)])]);
}

function describeParameters({ owner, equations }: FrameOf<'parameters'>): Document {
  if (owner.kind === 'function') {
    const name = `‘${writtenName(owner.name)}’`;
    return equations === 1 ? `The equation for ${name} has` : `The equations for ${name} have`;
  }
  if (owner.kind !== 'lambda' && owner.kind !== 'lambdaCase') return 'The alternative has';
  const expression = quotes(printExpression(owner.expression, { depth: 2, braces: false }));
  if (owner.kind === 'lambda') return sep([hsep(['The lambda expression', expression]), 'has']);
  return sep([hsep(['The function', expression]), 'requires']);
}

function tooManyArguments(
  opening: Document,
  { count, type }: FrameOf<'applied' | 'parameters'>,
  wording: Wording,
): Document {
  const { parameters, result } = splitFunction(type);
  const arity = parameters.length;
  const has = arity === 0 ? 'has none' : `has only ${spokenNumber(arity)}`;
  const but = sep([
    hsep(['but its type', quotedType(wording, functionType(parameters, withoutSynonym(result)))]),
    has,
  ]);
  return hang(hsep([opening, `${spokenCount(count, 'value argument')},`]), 2, but);
}

/** How many more arguments the result of an application takes than its context expects. */
export function argumentsMissing({ actual, expected, count }: FrameOf<'result'>): number {
  const [given, wanted] = [actual, expected].map((type) =>
    splitFunction(withoutForall(zonk(type))),
  );
  const difference = given.parameters.length - wanted.parameters.length;
  // A type variable at the end of the shorter type might stand for the arrows that it lacks.
  const isClosed = headId((difference > 0 ? wanted : given).result) !== null;
  return isClosed && (difference > 0 || count > 0) ? difference : 0;
}

function withoutForall(type: Type): Type {
  const expanded = expand(type);
  return expanded.kind === 'forall' ? withoutForall(expanded.body) : type;
}

function probableCause(frame: FrameOf<'result'>): Document {
  const missing = argumentsMissing(frame);
  if (missing === 0) return '';
  const head = quotes(syntax.expression(frame.head));
  return missing > 0
    ? hsep(['Probable cause:', head, 'is applied to too few arguments'])
    : hsep(['Possible cause:', head, 'is applied to too many arguments']);
}
