import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Example } from '../../../src/examples/example.ts';
import { splitLines } from '../../../src/examples/source/lines.ts';
import { MAIN_FILE, moduleFile, programOf } from '../../../src/examples/source/program.ts';
import { parseTranscript } from '../../../src/examples/source/transcript.ts';
import { type Finished, watchProcess } from './watch-process.ts';

/** What GHC did with an example. */
export interface GhcRun extends Finished {
  compiles: boolean;
  /** The compiler's errors and warnings, apart from what the program printed. */
  messages: string;
  /** The output of `-ddump-types`. */
  types: string;
  responses: string[];
}

/** Printed on both streams once the module has loaded, and after each input of a transcript. */
const MARK = '\u0001';
const MARK_LITERAL = String.raw`"\SOH"`;

/** The example's own folder is beside its source, so that it lists only its own files. */
const SOURCES = 'sources';
const WORK = 'work';
const DUMPS = 'dumps';
const ENTER_WORK = `System.Directory.setCurrentDirectory "../${WORK}"`;

/** What GHC compiles when a module is joined with other blocks. */
const JOINED_FILE = 'Main.joined.hs';

/** GHCi would otherwise go on to read what is left of the program's input. */
const EXIT = 'System.Posix.Process.exitImmediately System.Exit.ExitSuccess';

/** What only a compiled program reports. Under runghc these hang. */
const NEEDS_COMPILING = /<<loop>>|blocked indefinitely|BlockedIndefinitely|NonTermination/;

/** Gives an example to GHC, in a folder of its own. `runsMain` says whether it has a `main` to run. */
export async function runWithGhc(example: Example, runsMain: boolean): Promise<GhcRun> {
  const root = mkdtempSync(join(tmpdir(), 'thunkbook-ghc-'));
  try {
    layOut(root, example);
    if (example.kind === 'transcript') return await runTranscript(root, example);
    const compiles =
      runsMain && NEEDS_COMPILING.test(JSON.stringify([example.source, example.expected]));
    const interpreted = await interpret(root, example, runsMain && !compiles);
    if (!compiles || !interpreted.compiles) return interpreted;
    return { ...interpreted, ...(await compileAndRun(root, example)) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function fileToCompile({ kind, joined }: Example): string {
  return kind === 'module' && joined.length > 0 ? JOINED_FILE : MAIN_FILE;
}

function layOut(root: string, example: Example): void {
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  for (const folder of [WORK, DUMPS]) mkdirSync(join(root, folder));
  const target = fileToCompile(example);
  write(join(SOURCES, target), `${programOf(example)?.text ?? ''}\n`);
  // GHC quotes source from the file that a LINE pragma names, so that must be the block alone.
  if (target !== MAIN_FILE) write(join(SOURCES, MAIN_FILE), `${example.source}\n`);
  for (const { name, program } of example.modules.map(moduleFile)) {
    write(join(SOURCES, name), `${program.text}\n`);
  }
  for (const [path, text] of Object.entries(example.files)) write(join(WORK, path), text);
}

/** Does what runghc does, and has the top-level types written to a file on the way. */
async function interpret(root: string, example: Example, runsMain: boolean): Promise<GhcRun> {
  const inputs = [
    `:set prog ${MAIN_FILE}`,
    ENTER_WORK,
    ...['stdout', 'stderr'].map(
      (stream) => `System.IO.hPutStr System.IO.${stream} ${MARK_LITERAL}`,
    ),
    ...(runsMain ? [`:main ${JSON.stringify(example.arguments)}`] : []),
  ];
  const dump = ['-ddump-types', '-ddump-to-file', '-dumpdir', join(root, DUMPS), '-dppr-cols=100'];
  const command = [
    'ghc',
    '-ignore-dot-ghci',
    ...dump,
    ...inputs.flatMap((input) => ['-e', input]),
    fileToCompile(example),
  ];
  const { stdout, stderr, code } = await watchProcess(command, {
    folder: join(root, SOURCES),
    stdin: example.stdin,
    hasShownEnough: (text) => text.includes(MARK) && hasShownEnough(example, text),
  });
  const [messages = '', ...printed] = stderr.split(MARK);
  const dumpFile = readdirSync(join(root, DUMPS)).find((name) => name.startsWith('Main.'));
  return {
    compiles: printed.length > 0,
    messages,
    types: dumpFile ? readFileSync(join(root, DUMPS, dumpFile), 'utf8') : '',
    responses: [],
    stdout: stdout.slice(stdout.indexOf(MARK) + 1),
    stderr: printed.join(MARK),
    code,
  };
}

async function compileAndRun(root: string, example: Example): Promise<Finished> {
  // The program's name starts its error messages, and under runghc that is the file's name.
  const program = join(root, MAIN_FILE);
  const built = await watchProcess(['ghc', '-v0', '-w', fileToCompile(example), '-o', program], {
    folder: join(root, SOURCES),
  });
  if (built.code !== 0) return built;
  return watchProcess([program, ...example.arguments], {
    folder: join(root, WORK),
    stdin: example.stdin,
    hasShownEnough: (text) => hasShownEnough(example, text),
  });
}

/** The inputs go in a start-up script, which leaves standard input to the program. */
async function runTranscript(root: string, example: Example): Promise<GhcRun> {
  const { exchanges } = parseTranscript(example.source);
  const own = (text: string) => ({ text, isTyped: false });
  const mark = own(`:! printf '${MARK}'`);
  const script = [
    ...setUp(root, example).map(own),
    mark,
    ...exchanges.flatMap(({ lines }) => [
      ...lines.map(({ text }) => ({ text, isTyped: true })),
      mark,
    ]),
    own(EXIT),
  ];
  const path = join(root, '<interactive>');
  writeFileSync(path, script.map(({ text }) => `${text}\n`).join(''));
  const command = ['sh', '-c', 'exec ghci -v0 -ignore-dot-ghci -ghci-script "$0" 2>&1', path];
  const finished = await watchProcess(command, {
    folder: join(root, SOURCES),
    stdin: example.stdin,
    hasShownEnough: (text) => example.endless && text.split(MARK).length > exchanges.length,
  });
  // Commands such as `:type` count lines from their own argument. No input stands on so early a
  // line of the script, so those numbers are kept.
  const typedLine = (line: string) => {
    const typed = script.slice(0, Number(line)).filter(({ isTyped }) => isTyped).length;
    return typed === 0 ? line : `${typed}`;
  };
  const printed = finished.stdout
    .replaceAll(path, '<interactive>')
    .replace(/(?<=<interactive>:(?:\(|\(\d+,\d+\)-\()?)\d+/g, typedLine);
  const [messages = '', ...responses] = printed.split(MARK);
  const compiles = responses.length > 0 && !messages.includes(': error:');
  return {
    ...finished,
    compiles,
    messages,
    types: '',
    responses: responses.slice(0, exchanges.length),
  };
}

function setUp(root: string, example: Example): string[] {
  const imported = example.modules.filter(({ name }) => example.source.includes(name));
  const files = imported.map((block) => moduleFile(block).name);
  const load = programOf(example)
    ? [`:load *${MAIN_FILE} ${files.join(' ')}`]
    : [`:load ${files.join(' ')}`, ':module'];
  return [
    ...load,
    `:set args ${JSON.stringify(example.arguments)}`,
    `:set -i${join(root, SOURCES)} -fno-diagnostics-show-caret`,
    `_ <- ${ENTER_WORK}`,
  ];
}

function hasShownEnough({ endless, expected }: Example, stdout: string): boolean {
  const wanted = splitLines(expected.output?.text ?? '').length;
  return endless && splitLines(stdout).length >= wanted;
}
