/** A module's exports, by unqualified name. */
export interface Exports {
  /** Variables, constructors and pattern synonyms, with their types as text. */
  values: Map<string, string>;
  /** Types, classes and families. */
  types: Set<string>;
}

export function noExports(): Exports {
  return { values: new Map(), types: new Set() };
}
