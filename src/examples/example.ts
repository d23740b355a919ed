/** Another block of the page, which an example depends on. */
export interface Block {
  /** Its `id`, or for an importable module its module name. */
  name: string;
  source: string;
}

/** A block headed `module Some.Name`, with the blocks that it is joined with, if any. */
export interface ModuleBlock extends Block {
  joined?: Block[];
}

export const EXPECTATION_KINDS = ['error', 'warning', 'output', 'stderr'] as const;

export type ExpectationKind = (typeof EXPECTATION_KINDS)[number];

export interface ExpectedText {
  text: string;
  /** Whether `...` stands only for itself. */
  exact: boolean;
}

/**
 * A block with its companions and all that it depends on. It is plain data and says nothing of
 * its place in the page, so it serves as its own cache key. To run an edit, replace `source`.
 */
export interface Example {
  kind: 'module' | 'transcript';
  source: string;
  /** The blocks that a module is joined with or that a transcript loads, in page order. */
  joined: Block[];
  /** The modules of the page that it may import. */
  modules: ModuleBlock[];
  stdin: string;
  files: Record<string, string>;
  arguments: string[];
  exitCode: number;
  endless: boolean;
  /** Whether `...` stands only for itself in a transcript's responses. */
  exact: boolean;
  expected: Partial<Record<ExpectationKind, ExpectedText>>;
}

/** An example of a module with no input and no expectations, but for what `fields` gives. */
export function createExample(fields: Partial<Example> = {}): Example {
  return {
    kind: 'module',
    source: '',
    joined: [],
    modules: [],
    stdin: '',
    files: {},
    arguments: [],
    exitCode: 0,
    endless: false,
    exact: false,
    expected: {},
    ...fields,
  };
}

/** The text of a page's `data-example` attribute: JSON without the fields at their defaults. */
export function encodeExample(example: Example): string {
  const defaults = new Map(Object.entries(createExample()));
  const fields = Object.entries(example).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(defaults.get(name)),
  );
  return JSON.stringify(Object.fromEntries(fields));
}

/** The inverse of {@link encodeExample}. */
export function decodeExample(text: string): Example {
  return createExample(JSON.parse(text) as Partial<Example>);
}
