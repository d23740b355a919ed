import { normaliseType } from '../examples/same-type.ts';
import { type Exports, noExports } from './exports.ts';

export interface Comparison {
  /** What would let a program compile here and not with GHC, or give it other types. */
  differences: string[];
  /** The real module's names that ours lacks. */
  missing: string[];
  /** How many names the real module exports. */
  total: number;
  /** The real module's values, and how many of those ours has at the same type. */
  functions: { present: number; total: number };
}

export interface Coverage extends Comparison {
  module: string;
  package: string;
}

/** GHC spells out kinds, which our types do not keep. */
function withoutKinds(type: string): string {
  return type
    .replaceAll(/\(([\w']+) :: (?:[^()]|\([^()]*\))*\)/g, '$1')
    .replaceAll(/\{\w+\} ?/g, '')
    .replaceAll(/\bk ~ \*, /g, '');
}

/** A pattern synonym has a second quantifier, which goes the way of the first. */
function canonical(type: string): string {
  return normaliseType(withoutKinds(type).replace(/(?<=\(\) => )forall [^.]*\. /, ''));
}

function compareValue(name: string, ours: string, real: string | undefined): string[] {
  if (real === undefined) return [`the real module does not export ${name}`];
  if (canonical(ours) === canonical(real)) return [];
  return [`${name} has another type\n    ours: ${ours}\n    GHC:  ${real}`];
}

/** `real` is undefined if GHC does not let programs import the module. */
export function compareExports(ours: Exports, real: Exports | undefined): Comparison {
  if (real === undefined) {
    return { ...compareExports(noExports(), noExports()), differences: ['GHC has no such module'] };
  }
  const agreeing = [...ours.values].filter(
    ([name, type]) => compareValue(name, type, real.values.get(name)).length === 0,
  );
  const extraTypes = [...ours.types].filter((name) => !real.types.has(name));
  return {
    differences: [
      ...extraTypes.map((name) => `the real module does not export the type ${name}`),
      ...[...ours.values].flatMap(([name, type]) =>
        compareValue(name, type, real.values.get(name)),
      ),
    ],
    missing: [
      ...[...real.types].filter((name) => !ours.types.has(name)),
      ...[...real.values.keys()].filter((name) => !ours.values.has(name)),
    ],
    total: real.types.size + real.values.size,
    functions: { present: agreeing.length, total: real.values.size },
  };
}
