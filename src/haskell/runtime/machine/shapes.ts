/** The host's hidden classes for constructors and records, which generated code writes as literals. */

export type Fields = Record<string, unknown>;

type Copier = (original: Fields) => object;

/** By the number of properties: for constructors, and for records of variables, which have no tag. */
const COPIERS = { tagged: [] as Copier[], untagged: [] as Copier[] };

function createCopier(names: string[]): Copier {
  const fields = names.map((name) => `${name}: original.${name}`);
  // oxlint-disable-next-line typescript/no-implied-eval -- the names are `tag` and `fieldName`s alone
  return new Function('original', `return { ${fields.join(', ')} };`) as Copier;
}

/** A shallow copy of a constructor or a record, with the hidden class that only a literal gives. */
export function copyAsLiteral(original: Fields): object {
  const names = Object.keys(original);
  const copiers = names[0] === 'tag' ? COPIERS.tagged : COPIERS.untagged;
  copiers[names.length] ??= createCopier(names);
  return copiers[names.length](original);
}

/** The host forgets a hidden class that no object has. */
const SAMPLES: Fields[] = [];

/**
 * The host assumes that a field is constant, or always a small number, until it sees otherwise, and
 * then discards all machine code that reads it. Showing it at the start that anything goes is cheaper.
 */
export function loosenFields(sample: object): void {
  const fields = sample as Fields;
  for (const name of Object.keys(fields)) {
    if (name !== 'tag' && name !== 'arity') fields[name] = sample;
  }
  SAMPLES.push(fields);
}

const COMMON_SHAPES = [
  { tag: 0, a: 0 },
  { tag: 0, a: 0, b: 0 },
  { tag: 0, a: 0, b: 0, c: 0 },
  { tag: 0, a: 0, b: 0, c: 0, d: 0 },
  { tag: 0, a: 0, b: 0, c: 0, d: 0, e: 0 },
  { tag: 0, a: 0, b: 0, c: 0, d: 0, e: 0, f: 0 },
  { a: 0, b: 0 },
  { a: 0, b: 0, c: 0 },
  { a: 0, b: 0, c: 0, d: 0 },
  { a: 0, b: 0, c: 0, d: 0, e: 0 },
];

COMMON_SHAPES.forEach(loosenFields);
