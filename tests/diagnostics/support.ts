import { renderDiagnostics } from '../../src/haskell/index.ts';
import { interpreter } from '../conformance/play.ts';

export async function compileOnly(text: string) {
  return interpreter.compile({ name: 'Main.hs', text }, { checkOnly: true });
}

/** All that a reader would be shown for a program. */
export async function messagesFor(text: string, options = { hint: false }): Promise<string> {
  const { diagnostics, sources } = await compileOnly(text);
  return renderDiagnostics(diagnostics, sources, options);
}
