/** Reads deriving clauses and standalone declarations into one form. */
import { KNOWN_TYPES } from '../../names/known.ts';
import type { DerivingStrategy, Overlap, StandaloneDeriving } from '../../syntax/module-tree.ts';
import type { Span } from '../../syntax/span.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import { asClassConstraint } from '../declarations/constraints.ts';
import type { DeclaringContext } from '../declarations/context.ts';
import { convertType } from '../declarations/convert.ts';
import type { DataType, DeclaredDataType } from '../declarations/data-type.ts';
import { appliedHead, kindArity, namedApplication } from '../declarations/heads.ts';
import { readInstanceHead } from '../declarations/instances.ts';
import type { InstanceHead } from '../declarations/instances.ts';
import type { Place } from '../declarations/problems.ts';
import { splitScheme } from '../declarations/syntax-parts.ts';
import { checkValidInstance } from '../declarations/valid-instance.ts';
import { freshKind, instantiateKind, unifyKinds } from '../kinds/unify.ts';
import { areUnifiable } from '../matching.ts';
import {
  applyType,
  CONSTRAINT_KIND,
  functionType,
  headId,
  splitApplication,
  splitFunction,
} from '../type.ts';
import type { Kind, Type } from '../type.ts';

export type Strategy = { kind: 'stock' | 'newtype' | 'anyclass' } | { kind: 'via'; type: Type };

/** One instance that the author asks for. */
export interface Request {
  span: Span;
  place: Place;
  /** Its last type is the one that the instance is for. */
  head: InstanceHead;
  /** A clause leaves the context to be inferred. */
  infersContext: boolean;
  /** Null if the instance is not for a data type. */
  dataType: DataType | null;
  strategy: Strategy | null;
  overlap: Overlap | null;
}

function readStrategy(
  context: DeclaringContext,
  written: DerivingStrategy | null,
  kind: Kind,
): Strategy | null {
  if (written?.kind !== 'via') return written;
  context.kinds.check(written.via.type, kind);
  return { kind: 'via', type: convertType(context, splitScheme(written.via.type).body) };
}

/** A data type with as many of its last arguments dropped as it takes to have the expected kind. */
function reduceToKind(
  { environment }: DeclaringContext,
  { id, type }: DataType,
  expected: Kind,
): Type | null {
  const types = splitApplication(type).arguments;
  const kept = types.length - kindArity(expected);
  if (kept < 0) return null;
  const { parameters, result } = splitFunction(
    instantiateKind(environment.type(id)?.ownKind ?? freshKind()),
  );
  if (unifyKinds(functionType(parameters.slice(kept), result), expected)) return null;
  return namedApplication(id, types.slice(0, kept));
}

function readClauseItem(
  context: DeclaringContext,
  dataType: DeclaredDataType,
  written: DerivingStrategy | null,
  item: TypeSyntax,
): Request | null {
  const { environment, kinds, reporter } = context;
  const { span } = item;
  const faultsBefore = reporter.faults;
  const kind = kinds.infer(item);
  const applied = convertType(context, splitScheme(item).body);
  const expected = freshKind();
  if (reporter.faults > faultsBefore) return null;
  if (!environment.class(headId(applied) ?? '')) {
    reporter.report(span, { kind: 'illegalDerivingItem', item });
    return null;
  }
  if (unifyKinds(kind, functionType([expected], CONSTRAINT_KIND))) {
    reporter.report(span, { kind: 'notUnary', item });
    return null;
  }
  const strategy = readStrategy(context, written, expected);
  const subject = reduceToKind(context, dataType, expected);
  const instance = subject && asClassConstraint(environment, applyType(applied, subject));
  if (!instance) {
    reporter.report(span, { kind: 'illKindedDeriving', applied, typeId: dataType.id, expected });
    return null;
  }
  if (reporter.faults > faultsBefore) return null;
  const head = { ...instance, constraints: [] };
  return {
    span,
    place: dataType.place,
    head,
    infersContext: true,
    dataType,
    strategy,
    overlap: null,
  };
}

export function readClauses(context: DeclaringContext, dataType: DeclaredDataType): Request[] {
  return context.reporter.within(dataType.place, () =>
    dataType.deriving.flatMap(({ strategy, classes }) =>
      classes.flatMap((item) => readClauseItem(context, dataType, strategy, item.type) ?? []),
    ),
  );
}

/** The data type, or the instance of a data family, that a type applies. */
function findDataType(
  { environment }: DeclaringContext,
  declared: readonly DataType[],
  type: Type,
): DataType | null {
  const definition = environment.type(headId(type) ?? '');
  if (definition?.kind === 'family') {
    const types = splitApplication(type).arguments;
    const fits = (other: DataType): boolean =>
      other.id === definition.id && areUnifiable(types, splitApplication(other.type).arguments);
    return declared.find(fits) ?? null;
  }
  if (definition?.kind !== 'data' || definition.id === KNOWN_TYPES.arrow) return null;
  const { id, isNewtype, parameters } = definition;
  const constructors = definition.constructors.flatMap(
    (one) => environment.dataConstructor(one) ?? [],
  );
  return { id, isNewtype, constructors, variables: parameters, type: appliedHead(definition) };
}

export function readStandalone(
  context: DeclaringContext,
  declared: readonly DataType[],
  { span, signature, overlap, strategy: written }: StandaloneDeriving,
): Request | null {
  const place: Place = { kind: 'standaloneDeriving', head: signature.type };
  return context.reporter.within(place, () => {
    const strategy = readStrategy(context, written, freshKind());
    const head = readInstanceHead(context, signature);
    if (!head || !checkValidInstance(context, signature.type.span, head, head.constraints))
      return null;
    const subject = head.types.at(-1);
    const dataType = subject ? findDataType(context, declared, subject) : null;
    return { span, place, head, infersContext: false, dataType, strategy, overlap };
  });
}
