/** Derived Read (Report 11.4), which accepts what derived Show writes. */
import { textOf } from '../../../syntax/name.ts';
import type { Id } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';
import { APPLICATION_PRECEDENCE, isOperator, precedenceOf } from './spelling.ts';

/** One thing that stands in a constructor's text. */
type Piece =
  | { kind: 'identifier' | 'symbol' | 'punctuation'; text: string }
  | { kind: 'argument' }
  | { kind: 'field'; label: Id };

const ARGUMENT: Piece = { kind: 'argument' };

function punctuation(text: string): Piece {
  return { kind: 'punctuation', text };
}

function bareName(id: Id): Piece {
  return { kind: isOperator(id) ? 'symbol' : 'identifier', text: textOf(id) };
}

function piecesOf({ id, form, fields }: ConstructorDefinition): Piece[] {
  const bare = bareName(id);
  const name = isOperator(id) ? [punctuation('('), bare, punctuation(')')] : [bare];
  if (fields.length === 0) return [bare];
  switch (form) {
    case 'prefix':
      return [...name, ...fields.map(() => ARGUMENT)];
    case 'infix':
      return [
        ARGUMENT,
        ...(isOperator(id) ? [bare] : [punctuation('`'), bare, punctuation('`')]),
        ARGUMENT,
      ];
    case 'record': {
      const labelled = fields.flatMap(({ label }, index): Piece[] =>
        label ? [punctuation(index === 0 ? '{' : ','), { kind: 'field', label }] : [],
      );
      return [...name, ...labelled, punctuation('}')];
    }
  }
}

function readPiece(build: Builder, earlier: Expression, piece: Piece): Expression {
  const value = build.call(LIBRARY.readPrec);
  if (piece.kind === 'argument') {
    return build.call(LIBRARY.applyInside, earlier, build.call(LIBRARY.step, value));
  }
  if (piece.kind === 'field') {
    const reader = isOperator(piece.label) ? LIBRARY.readSymField : LIBRARY.readField;
    const field = build.call(
      reader,
      build.string(textOf(piece.label)),
      build.call(LIBRARY.reset, value),
    );
    return build.call(LIBRARY.applyInside, earlier, field);
  }
  const lexeme = build.construct(LIBRARY[piece.kind], build.string(piece.text));
  return build.call(LIBRARY.keepLeft, earlier, build.call(LIBRARY.expectP, lexeme));
}

function readConstructor(build: Builder, constructor: ConstructorDefinition): Expression {
  const parser = piecesOf(constructor).reduce(
    (earlier, piece) => readPiece(build, earlier, piece),
    build.call(LIBRARY.pure, build.construct(constructor.id)),
  );
  if (constructor.fields.length === 0) return parser;
  const precedence = {
    prefix: APPLICATION_PRECEDENCE,
    infix: precedenceOf(constructor),
    record: APPLICATION_PRECEDENCE + 1,
  }[constructor.form];
  return build.call(LIBRARY.prec, build.integer(precedence), parser);
}

function readAny(build: Builder, constructors: readonly ConstructorDefinition[]): Expression {
  if (constructors.length === 0) return build.call(LIBRARY.pfail);
  const choice = constructors
    .map((constructor) => readConstructor(build, constructor))
    .reduceRight((later, parser) => build.call(LIBRARY.orElse, parser, later));
  return build.call(LIBRARY.parens, choice);
}

export function deriveRead(build: Builder, { constructors }: DataType): FunctionBinding[] {
  return [
    build.simpleMethod(LIBRARY.readPrec, [], () => readAny(build, constructors)),
    build.simpleMethod(LIBRARY.readList, [], () => build.call(LIBRARY.readListDefault)),
    build.simpleMethod(LIBRARY.readListPrec, [], () => build.call(LIBRARY.readListPrecDefault)),
  ];
}
