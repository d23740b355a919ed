import { type Diagnostic, linter } from '@codemirror/lint';
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import type { Example, Message, Range } from '../../examples/index.ts';
import { editorOffset } from '../example/editable-text.ts';
import { analysingWorker } from '../worker/host.ts';
import type { Analysis } from '../worker/protocol.ts';

/** The pause in typing after which the text is checked, in milliseconds. */
const DELAY = 300;

/** Some programs take a type checker for ever. This long is allowed, downloads included. */
const TIME_LIMIT = 30_000;

const NO_ANALYSIS: Analysis = { messages: [], names: [], signatures: [] };

export const setAnalysis = StateEffect.define<Analysis>();

/** What is known of the text as it is now. An edit empties it until the next check. */
export const analysisField = StateField.define<Analysis>({
  create: () => NO_ANALYSIS,
  update: (analysis, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setAnalysis))?.value ??
    (docChanged ? NO_ANALYSIS : analysis),
});

/** Checks the text in a worker whenever the reader pauses, and underlines what is wrong. */
export function liveAnalysis(exampleOf: (text: string) => Example): Extension {
  const underlines = linter(
    async (view) => {
      const { doc } = view.state;
      const analysis = await analyse(exampleOf(doc.toString()));
      if (view.state.doc !== doc) return [];
      view.dispatch({ effects: setAnalysis.of(analysis) });
      return analysis.messages.map((message) => toDiagnostic(message, doc.length));
    },
    { delay: DELAY },
  );
  return [analysisField, underlines];
}

/** A failed check only leaves the text unmarked. Run reports the same failure in words. */
async function analyse(example: Example): Promise<Analysis> {
  const job = analysingWorker.openJob();
  const timer = setTimeout(() => job.stop(), TIME_LIMIT);
  const settled = await job.call({ kind: 'analyse', example });
  clearTimeout(timer);
  job.close();
  if (settled.kind !== 'done') return NO_ANALYSIS;
  const place = <Found extends Range>(found: Found): Found => ({
    ...found,
    start: editorOffset(example, found.start),
    end: editorOffset(example, found.end),
  });
  const { messages, names, signatures } = settled.result;
  return { messages: messages.map(place), names: names.map(place), signatures };
}

/** An error in another block is shown at the start of this one. */
function toDiagnostic(message: Message, length: number): Diagnostic {
  const { severity, code, block, line, summary, hint } = message;
  const where = block === null ? [] : [`In ${block}, line ${line}:`];
  const to = block === null ? Math.min(message.end, length) : 0;
  return {
    from: Math.min(message.start, to),
    to,
    severity,
    message: [...where, summary, ...(hint === null ? [] : [`Hint: ${hint}`])].join('\n'),
    source: code === null ? undefined : `GHC-${code}`,
  };
}
