/** Derived Data, which takes values apart and builds them at run time. */
import { KNOWN_TYPES } from '../../../names/known.ts';
import { moduleOf, textOf } from '../../../syntax/name.ts';
import type { Expression, FunctionBinding } from '../../../syntax/tree.ts';
import type { DataType } from '../../declarations/data-type.ts';
import type { ConstructorDefinition } from '../../definitions.ts';
import type { Environment } from '../../environment.ts';
import { isConstructor, splitApplication, splitFunction } from '../../type.ts';
import type { Type } from '../../type.ts';
import type { Builder } from './builder.ts';
import { LIBRARY } from './library.ts';
import { isOperator } from './spelling.ts';

/** A type's parameters if all are of the kind `Type`, and otherwise none. GHC asks `Data` of each. */
export function plainParameters(environment: Environment, { id, type }: DataType): Type[] {
  const kind = environment.type(id)?.ownKind;
  const arePlain =
    kind !== undefined &&
    kind.kind !== 'forall' &&
    splitFunction(kind).parameters.every((one) => isConstructor(one, KNOWN_TYPES.type));
  return arePlain ? splitApplication(type).arguments : [];
}

function gfoldl(build: Builder, { constructors }: DataType): FunctionBinding {
  return build.simpleMethod(LIBRARY.gfoldl, ['k', 'z', 'a'], (step, start, value) => {
    const clauses = constructors.map((constructor) => {
      const { pattern, fields } = build.unpack(constructor, 'a');
      const folded = fields.reduce(
        (earlier, field) => build.apply(step, earlier, field),
        build.apply(start, build.construct(constructor.id)),
      );
      return build.clause([pattern], folded);
    });
    return build.caseOf(value, clauses);
  });
}

function gunfold(build: Builder, { constructors }: DataType): FunctionBinding {
  return build.simpleMethod(LIBRARY.gunfold, ['k', 'z', 'c'], (step, start, chosen) => {
    const unfolded = constructors.map(({ id, fields }) =>
      fields.reduce(
        (earlier) => build.apply(step, earlier),
        build.apply(start, build.construct(id)),
      ),
    );
    return build.call(LIBRARY.chooseByConstr, chosen, build.list(unfolded));
  });
}

function describe(build: Builder, { id, fields }: ConstructorDefinition): Expression {
  const labels = fields.flatMap(({ label }) => (label ? [build.string(textOf(label))] : []));
  const fixity = build.construct(isOperator(id) ? LIBRARY.dataInfix : LIBRARY.dataPrefix);
  return build.tuple(build.string(textOf(id)), build.list(labels), fixity);
}

/** `dataCast1` or `dataCast2`, for a type of one or two parameters that are all types. */
function casts(build: Builder, parameters: number): FunctionBinding[] {
  if (parameters !== 1 && parameters !== 2) return [];
  const cast = (value: Expression): Expression => build.call(LIBRARY[`gcast${parameters}`], value);
  return [build.simpleMethod(LIBRARY[`dataCast${parameters}`], ['f'], cast)];
}

export function deriveData(
  build: Builder,
  type: DataType,
  environment: Environment,
): FunctionBinding[] {
  const name = build.string(`${moduleOf(type.id)}.${textOf(type.id)}`);
  const descriptions = build.list(type.constructors.map((one) => describe(build, one)));
  return [
    gfoldl(build, type),
    gunfold(build, type),
    build.simpleMethod(LIBRARY.toConstr, ['a'], (value) =>
      build.call(LIBRARY.constrAt, value, type.isNewtype ? build.integer(0) : build.tagOf(value)),
    ),
    build.simpleMethod(LIBRARY.dataTypeOf, [], () =>
      build.call(LIBRARY.const, build.call(LIBRARY.algebraicType, name, descriptions)),
    ),
    ...casts(build, plainParameters(environment, type).length),
  ];
}
