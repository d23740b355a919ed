import type { Example, ExpectationKind } from '../example.ts';
import type { Fence } from './fence.ts';
import { FenceError, type OptionTable, parseOptions } from './fence-options.ts';

export type CompanionKind = ExpectationKind | 'stdin' | 'file';

export interface Companion {
  kind: CompanionKind;
  fence: Fence;
  /** The path of a `file`. */
  name: string | null;
}

const OPTIONS: Record<CompanionKind, OptionTable> = {
  stdin: {},
  file: { name: 'value' },
  output: { exact: 'flag' },
  stderr: { exact: 'flag' },
  error: { exact: 'flag' },
  warning: { exact: 'flag' },
};

/** Whether a fence in this language belongs to the block before it. */
export function isCompanion(language: string): language is CompanionKind {
  return Object.hasOwn(OPTIONS, language);
}

/** Adds a companion fence to `example`, which already has the `earlier` ones. */
export function addCompanion(
  example: Example,
  kind: CompanionKind,
  fence: Fence,
  earlier: Companion[],
): Companion {
  const options = parseOptions(fence.meta, kind, OPTIONS[kind]);
  const name = options.get('name') ?? null;
  if (earlier.some((other) => other.kind === kind && other.name === name)) {
    throw new FenceError(
      `This block already has ${name ? `a file \`${name}\`` : `its \`${kind}\` fence`}.`,
    );
  }
  const text = fence.lineCount === 0 ? '' : `${fence.text}\n`;
  if (kind === 'stdin') {
    example.stdin = text;
  } else if (kind === 'file') {
    example.files = { ...example.files, [checkedPath(name)]: text };
  } else {
    checkExpectation(example, kind);
    example.expected[kind] = { text, exact: options.has('exact') };
  }
  return { kind, fence, name };
}

function checkedPath(name: string | null): string {
  if (name === null) throw new FenceError('A `file` fence needs a path, as in `name=data.txt`.');
  if (name.split('/').some((segment) => segment === '' || segment === '..')) {
    throw new FenceError(`\`${name}\` is not the path of a file inside the example's folder.`);
  }
  return name;
}

function checkExpectation({ kind, expected, endless, exitCode }: Example, added: ExpectationKind) {
  if (kind === 'transcript') {
    throw new FenceError(
      `A \`ghci\` block takes no \`${added}\` fence. Write each response under its input.`,
    );
  }
  const fails = added === 'error' || expected.error !== undefined;
  const prints = added === 'output' || added === 'stderr' || expected.output || expected.stderr;
  if (fails && (prints || endless || exitCode !== 0)) {
    throw new FenceError(
      'A block with an `error` fence never runs, so `output`, `stderr`, `exit` and `endless` ' +
        'could not be checked.',
    );
  }
}
