/** Words the problems of finding and loading modules, and the compiler's own failures. */
import type { Span } from '../syntax/span.ts';
import type { Diagnostic } from './diagnostic.ts';
import { closestSpellings } from './names/spelling.ts';

export type ModuleProblem =
  | { kind: 'notFound'; module: string; catalogue: { module: string; package: string }[] }
  /** Each imports the next, and the last imports the first. */
  | { kind: 'cycle'; modules: { name: string; file: string }[] }
  | { kind: 'misnamed'; saw: string; expected: string }
  | { kind: 'takenName'; module: string }
  | { kind: 'noMain' }
  | { kind: 'crash'; error: unknown };

/** The first words of module names on Hackage. A reader's own module is unlikely to start so. */
const PUBLISHED_ROOT =
  /^(?:Codec|Control|Crypto|Data|Database|Debug|Foreign|GHC|Graphics|Language|Lens|Network|Numeric|Options|Pipes|Streaming|System|Test|Text|Type|Unsafe|Web)\b/;

type Wording = Pick<Diagnostic, 'message'> & Partial<Pick<Diagnostic, 'code' | 'hint'>>;

function wordNotFound({
  module,
  catalogue,
}: Extract<ModuleProblem, { kind: 'notFound' }>): Wording {
  const similar = closestSpellings(module, catalogue, (other) => other.module);
  const candidates = similar.map((other) => `${other.module} (from ${other.package})`);
  const suggestion =
    candidates.length > 1
      ? ['Perhaps you meant', ...candidates.map((candidate) => `  ${candidate}`)]
      : candidates.map((candidate) => `Perhaps you meant ${candidate}`);
  const closing = PUBLISHED_ROOT.test(module)
    ? 'Thunkbook’s libraries do not include it. If a package provides it, GHC may accept this import.'
    : 'It is neither a module of your own nor one of Thunkbook’s libraries.';
  return { message: [`Could not find module ‘${module}’`, ...suggestion, closing] };
}

function wordCycle(modules: { name: string; file: string }[]): Wording {
  const [first, ...rest] = modules.map(({ name, file }) => `module ‘${name}’ (${file})`);
  const steps = [...rest, first].map(
    (module, index) => `${index === 0 ? '        imports' : '  which imports'} ${module}`,
  );
  const lines = rest.length === 0 ? [`  ${first} imports itself`] : [`        ${first}`, ...steps];
  return { message: ['Module graph contains a cycle:', ...lines] };
}

/** Firefox calls a stack overflow an InternalError, and the other engines a RangeError. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

function wordCrash(error: unknown): Wording {
  if (isStackOverflow(error)) {
    return {
      message: [
        'This program is past Thunkbook’s nesting limit: the compiler ran out of stack.',
        'Giving names to parts of its deepest expression may help.',
      ],
    };
  }
  return {
    message: [
      'Thunkbook failed on this program. That is a fault in Thunkbook, not in your code.',
      `The cause: ${error instanceof Error ? error.message : String(error)}`,
    ],
  };
}

function wordProblem(problem: ModuleProblem): Wording {
  switch (problem.kind) {
    case 'notFound':
      return wordNotFound(problem);
    case 'cycle':
      return wordCycle(problem.modules);
    case 'misnamed':
      return {
        code: '28623',
        message: [
          'File name does not match module name:',
          `Saw     : ‘${problem.saw}’`,
          `Expected: ‘${problem.expected}’`,
        ],
      };
    case 'takenName':
      return {
        message: [
          `Thunkbook does not support a module of your own named ‘${problem.module}’ here,`,
          'because the program also uses the library module of that name.',
        ],
      };
    case 'noMain':
      return {
        code: '88464',
        message: ['Variable not in scope: main :: IO a0'],
        hint: 'A program starts at ‘main’. To try definitions without one, load the file in the REPL.',
      };
    case 'crash':
      return wordCrash(problem.error);
  }
}

export function moduleDiagnostic(problem: ModuleProblem, file: string, span: Span): Diagnostic {
  return {
    severity: 'error',
    code: null,
    flag: null,
    file,
    span,
    hint: null,
    ...wordProblem(problem),
  };
}
