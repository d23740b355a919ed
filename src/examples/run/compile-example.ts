import type { Compilation, CompileOptions, Interpreter, Diagnostic } from '../../haskell/index.ts';
import { renderDiagnostic } from '../../haskell/index.ts';
import type { Example } from '../example.ts';
import type { Message, Outcome, Range } from '../outcome.ts';
import { MAIN_FILE, moduleFile, type Part, type Program } from '../source/program.ts';

/** A compilation, with what it found moved from the joined text to the blocks of the page. */
export interface CompiledProgram {
  compilation: Compilation;
  findings: Pick<Outcome, 'messages' | 'names' | 'signatures'>;
}

/** Lets an example import the modules of its page. */
export function pageModules({ modules }: Example): CompileOptions {
  return {
    findModule(wanted) {
      const found = modules.find(({ name }) => name === wanted);
      if (!found) return null;
      const { name, program } = moduleFile(found);
      return { name, text: program.text };
    },
  };
}

/** Compiles the program of an example. */
export async function compileProgram(
  interpreter: Interpreter,
  example: Example,
  program: Program,
  options: Pick<CompileOptions, 'types' | 'checkOnly'>,
): Promise<CompiledProgram> {
  const source = { name: MAIN_FILE, text: program.text };
  const compilation = await interpreter.compile(source, { ...pageModules(example), ...options });
  const inOwnSource = ({ start, end }: Range): Range[] => {
    const { part, offset } = program.locate(start);
    return part.name === null ? [{ start: offset, end: offset + end - start }] : [];
  };
  return {
    compilation,
    findings: {
      messages: compilation.diagnostics.map((found) => placeDiagnostic(found, example, program)),
      names: compilation.names.flatMap(({ span, ...name }) =>
        inOwnSource(span).map((range) => ({ ...name, ...range })),
      ),
      signatures: compilation.signatures.flatMap(({ span, name, type }) =>
        inOwnSource(span).map(({ start }) => ({ start, name, type })),
      ),
    },
  };
}

/** A diagnostic as a message about `part`, whose source its span must refer to. */
export function toMessage(diagnostic: Diagnostic, part: Part): Message {
  const { severity, code, hint, span } = diagnostic;
  return {
    severity,
    code,
    block: part.name,
    start: span.start,
    end: span.end,
    line: span.line,
    text: renderDiagnostic({ ...diagnostic, hint: null }, part.source).replace(/^\n+|\n+$/g, ''),
    summary: diagnostic.message.join('\n'),
    hint,
  };
}

function placeDiagnostic(diagnostic: Diagnostic, example: Example, program: Program): Message {
  const imported = example.modules.map(moduleFile).find(({ name }) => name === diagnostic.file);
  const { span } = diagnostic;
  const { part, offset } = (imported?.program ?? program).locate(span.start);
  const start = Math.min(offset, part.source.length);
  const end = Math.min(offset + span.end - span.start, part.source.length);
  const file = imported || part.name === null ? diagnostic.file : `${part.name}.hs`;
  return toMessage({ ...diagnostic, file, span: { ...span, start, end } }, part);
}
