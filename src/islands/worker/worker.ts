/** The worker's entry point. */
import { MAIN_FILE } from '../../examples/source/program.ts';
import { createInterpreter, type Interpreter, withoutDo } from '../../haskell/index.ts';
import { analyse } from './analyse.ts';
import { Downloads } from './downloads.ts';
import type { Call, Calls, Reply, Request } from './protocol.ts';
import { Run } from './run.ts';

const runs = new Map<number, Run>();
const downloads = new Downloads();
let interpreter: Interpreter | undefined;

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  const { job, librariesUrl } = request;
  switch (request.kind) {
    case 'input':
      return runs.get(job)?.giveInput(request.text);
    case 'stop':
      return runs.get(job)?.stop();
    case 'close':
      return void runs.delete(job);
    default:
      interpreter ??= createInterpreter((name) => downloads.text(librariesUrl + name));
      return void answer(job, request, interpreter);
  }
});

function reply(job: number, message: Reply): void {
  postMessage({ ...message, job });
}

async function answer(job: number, call: Call, interpreter: Interpreter): Promise<void> {
  try {
    const result = await perform(job, call, interpreter);
    reply(job, downloads.haveFailed() ? { kind: 'notDownloaded' } : { kind: 'done', result });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    reply(
      job,
      downloads.haveFailed(reason) ? { kind: 'notDownloaded' } : { kind: 'crashed', reason },
    );
  }
}

async function perform(
  job: number,
  call: Call,
  interpreter: Interpreter,
): Promise<Calls[keyof Calls]['result']> {
  switch (call.kind) {
    case 'run': {
      const run = new Run((progress) => reply(job, progress));
      runs.set(job, run);
      return run.start(interpreter, call.example, call.typesInput);
    }
    case 'evaluate': {
      const run = runs.get(job);
      if (!run) throw new Error('The session has ended.');
      return run.evaluate(call.input);
    }
    case 'analyse':
      return analyse(interpreter, call.example);
    case 'removeDo':
      return withoutDo(call.source, MAIN_FILE, call.joined);
  }
}
