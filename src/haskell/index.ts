/** The interpreter's one door. */
export type * from './api.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic, renderDiagnostics } from './diagnostics/render.ts';
export type { RenderOptions } from './diagnostics/render.ts';
export { createInterpreter } from './driver/interpreter.ts';
export type * from './runtime/world.ts';
export * from './runtime/worlds/memory-world.ts';
export type { Span } from './syntax/span.ts';
