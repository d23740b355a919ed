/** The part of `examples/` that runs anywhere. `check/` and `pages/` add what needs Node or Markdown. */
export { compareOutcome, type Difference, messagesOf } from './compare/compare.ts';
export {
  type Block,
  createExample,
  decodeExample,
  encodeExample,
  type Example,
} from './example.ts';
export { DEFAULT_LIMITS, type LimitName, type Limits } from './limits.ts';
export type { Ending, Message, NameType, Outcome, Range, Signature } from './outcome.ts';
export type { Answer, LiveSession } from './run/live-session.ts';
export { type ExampleOptions, type ExampleRun, runExample } from './run/run-example.ts';
export type { Printed, Stream } from './run/sandbox.ts';
export { programOf } from './source/program.ts';
export { type Exchange, parseTranscript } from './source/transcript.ts';
