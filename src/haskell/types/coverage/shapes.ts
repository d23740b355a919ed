/** Patterns reduced to what decides which values they match. */
import { KNOWN_VALUES, tupleId } from '../../names/known.ts';
import type { Literal, Pattern } from '../../syntax/tree.ts';
import type { Environment } from '../environment.ts';

/** One way in which a value can begin: a constructor, or a literal, which has endless siblings. */
export interface Test {
  key: string;
  siblings: number;
  parts: Shape[];
}

/** `any` matches everything, and of an `opaque` pattern nothing is known. */
export type Shape = Test | 'any' | 'opaque';

function listShape(elements: Shape[]): Shape {
  return elements.reduceRight<Shape>(
    (rest, element) => ({ key: KNOWN_VALUES.cons, siblings: 2, parts: [element, rest] }),
    { key: KNOWN_VALUES.nil, siblings: 2, parts: [] },
  );
}

function constant(key: string): Shape {
  return { key, siblings: Infinity, parts: [] };
}

function character(code: number): Shape {
  const text = String.fromCodePoint(code);
  return constant(/^[ -&(-[\]-~]$/.test(text) ? `'${text}'` : `'\\${code}'`);
}

export class ShapeReader {
  /** False once it has met a pattern that GHC knows more of: a view, a synonym or a GADT's. */
  isExact = true;
  private readonly environment: Environment;
  private readonly stringsAreLists: boolean;

  constructor(environment: Environment, stringsAreLists: boolean) {
    this.environment = environment;
    this.stringsAreLists = stringsAreLists;
  }

  read = (pattern: Pattern): Shape => {
    switch (pattern.kind) {
      case 'wildcard':
      case 'variable':
      case 'lazy':
        return 'any';
      case 'parenthesised':
      case 'as':
      case 'bang':
      case 'annotated':
        return this.read(pattern.inner);
      case 'view':
      case 'chain':
        return this.opaque();
      case 'literal':
        return pattern.rebound ? this.opaque() : this.literal(pattern.literal, pattern.negated);
      case 'list':
        return listShape(pattern.elements.map(this.read));
      case 'tuple':
        return {
          key: tupleId(pattern.elements.length),
          siblings: 1,
          parts: pattern.elements.map(this.read),
        };
      case 'constructor':
      case 'record':
        return this.constructed(pattern);
    }
  };

  private opaque(): Shape {
    this.isExact = false;
    return 'opaque';
  }

  private literal(literal: Literal, negated: boolean): Shape {
    if (literal.kind === 'char') return character(literal.value);
    if (literal.kind !== 'string' || !this.stringsAreLists) {
      return constant(`${negated ? '-' : ''}${literal.text}`);
    }
    return listShape(Array.from(literal.value, (text) => character(text.codePointAt(0) ?? 0)));
  }

  private constructed(pattern: Extract<Pattern, { kind: 'constructor' | 'record' }>): Shape {
    const definition = this.environment.dataConstructor(pattern.name.id);
    if (!definition || definition.sort === 'patternSynonym') return this.opaque();
    this.isExact &&= definition.equalities.length + definition.context.length === 0;
    const parts = definition.fields.map(({ label }, index) => {
      const part =
        pattern.kind === 'record'
          ? pattern.fields.find((field) => field.label.id === label)?.value
          : pattern.arguments.at(index);
      return part ? this.read(part) : 'any';
    });
    if (definition.sort === 'newtype') return parts[0];
    return { key: definition.id, siblings: definition.siblings, parts };
  }
}
