/** The interpreter's one door. */
export type * from './api.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic, renderDiagnostics } from './diagnostics/render.ts';
export type { RenderOptions } from './diagnostics/render.ts';
export { createInterpreter } from './driver/interpreter.ts';
export type * from './runtime/world.ts';
export * from './runtime/worlds/memory-world.ts';
export type { Span } from './syntax/span.ts';

/**
 * A module's text with each `do` block written with `>>=`, `>>` and `let`, and all else as it was.
 * Null if it has no such block, or does not parse. `file` appears in the text given to `fail`.
 * `joined` holds other texts that will be compiled as parts of the same module.
 */
export async function withoutDo(
  text: string,
  file = 'Main.hs',
  joined: string[] = [],
): Promise<string | null> {
  const { rewriteDoBlocks } = await import('./syntax/without-do/index.ts');
  return rewriteDoBlocks(text, file, joined);
}
