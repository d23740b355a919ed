/** The part of a program's behaviour that has to be the same as under GHC. */

export interface Behaviour {
  stdout: string;
  stderr: string;
  exit: number | string;
}

export type CaseKind = 'run' | 'reject' | 'repl';

const ERROR_HEADER =
  /^(?:<no location info>|\S+?:\(?(?<line>\d+)[:,]\S*?): error:(?: \[(?<code>GHC-\d+)\])?/gm;
const CALL_STACK = /^CallStack \(from HasCallStack\):\n(?: {2}.+, called at .+\n)+/gm;
const WARNING = /^\n?\S+: warning:.*\n(?:(?: |\d+ \|).*\n)*/gm;
const PROGRAM_NAME = /^Main(?:\.hs)?: /gm;
const TYPE_VARIABLE = /(?<![\w.'])[a-z_][\w']*/g;

function errorsIn(stderr: string) {
  return [...stderr.matchAll(ERROR_HEADER)].map(({ groups }) => ({
    line: groups?.line ?? null,
    code: groups?.code ?? null,
  }));
}

/** Splits a context at the commas that are not inside brackets. */
function constraintsOf(context: string): string[] {
  const constraints = [''];
  let depth = 0;
  for (const character of /^\((.*)\)$/.exec(context)?.[1] ?? context) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (character === ',' && depth === 0) constraints.push('');
    else constraints[constraints.length - 1] += character;
  }
  return constraints.map((constraint) => constraint.trim());
}

/** GHC's choice of variable names and of the order of constraints means nothing. */
function withCanonicalType(line: string): string {
  const match = /^(.*?) :: (forall .*)$/.exec(line) ?? /^(.*) :: (.*)$/.exec(line);
  if (match === null) return line;
  const type = match[2].replace(/^forall [^.]*\. /, '').replaceAll('[Char]', 'String');
  const seen: string[] = [];
  const renamed = (text: string) =>
    text.replaceAll(TYPE_VARIABLE, (name) => {
      if (!seen.includes(name)) seen.push(name);
      return `v${seen.indexOf(name)}`;
    });
  const [body, ...contexts] = type.split(' => ').reverse();
  const result = renamed(body);
  const constraints = contexts.reverse().flatMap(constraintsOf).map(renamed).sort();
  return `${match[1]} :: (${constraints.join(', ')}) => ${result}`;
}

function transcriptOf(stdout: string): string {
  const unwrapped = stdout
    .replaceAll(CALL_STACK, '')
    .replaceAll(/\n +(?=::|->|=>)|(?<=::|->|=>|,)\n +/g, ' ');
  return unwrapped.split('\n').map(withCanonicalType).join('\n');
}

export function essenceOf(kind: CaseKind, { stdout, stderr, exit }: Behaviour): object {
  switch (kind) {
    case 'reject':
      return { exit, firstError: errorsIn(stderr).at(0) };
    case 'repl':
      return {
        stdout: transcriptOf(stdout),
        errorCodes: errorsIn(stderr).map(({ code }) => code),
        exceptions: stderr.match(/\*\*\* Exception: .*/g),
      };
    case 'run':
      return {
        stdout: stdout.replaceAll(CALL_STACK, ''),
        stderr: stderr
          .replaceAll(WARNING, '')
          .replaceAll(CALL_STACK, '')
          .replaceAll(PROGRAM_NAME, '')
          .trim(),
        exit,
      };
  }
}
