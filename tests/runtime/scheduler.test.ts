/** What recorded cases cannot show: the order of events at the world, limits, and deadlock. */
import { describe, expect, test } from 'vitest';
import { createMemoryWorld } from '../../src/haskell/index.ts';
import { interpreter, playProgram } from '../conformance/play.ts';

const IMPORTS = ['Control.Concurrent', 'Control.Exception', 'Control.Monad', 'System.IO']
  .map((module) => `import ${module}\n`)
  .join('');

/** A world that notes, in order, each write and each request for input. */
function watchedWorld({ stdin = () => null, ...options } = {}) {
  const events = [];
  const world = createMemoryWorld({
    ...options,
    stdin: () => (events.push('<read>'), stdin()),
    onOutput: (stream, text) => {
      events.push(stream === 'stderr' ? `!${text}` : text);
      options.onOutput?.(stream, text);
    },
  });
  return { world, events };
}

async function run(source, worldOptions, runOptions) {
  const compilation = await interpreter.compile({ name: 'Main.hs', text: IMPORTS + source });
  expect(compilation.diagnostics).toEqual([]);
  const { world, events } = watchedWorld(worldOptions);
  return { result: await interpreter.run(compilation, world, runOptions), events, world };
}

const later = (value) => () => new Promise((resolve) => setTimeout(resolve, 20, value));

describe('the order of output', () => {
  test('stdout and stderr arrive as they were written, in few pieces', async () => {
    const { events } = await run(`main = mapM_ putChar "ab" >> hPutStr stderr "c" >> putStr "d"`);
    expect(events).toEqual(['ab', '!c', 'd']);
  });

  test('a prompt comes before the wait for input', async () => {
    const { events } = await run(`main = putStr "? " >> getLine >>= putStr`, {
      stdin: later('x\n'),
    });
    expect(events).toEqual(['? ', '<read>', 'x']);
  });

  test('as in GHC, a prompt stays behind in a buffer that the program has asked for', async () => {
    const source = `main = hSetBuffering stdout LineBuffering >> putStr "a\\n? " >> getLine >>= putStr`;
    expect((await run(source, { stdin: later('x\n') })).events).toEqual(['a\n', '<read>', '? x']);
  });

  test('output comes before a sleep', async () => {
    const { events } = await run(`main = putStr "a" >> threadDelay 1000000000 >> putStr "b"`);
    expect(events).toEqual(['a', 'b']);
  });

  test('interact answers each line before it reads the next', async () => {
    const lines = ['ab\n', 'cd\n'];
    const stdin = async () => lines.shift() ?? null;
    const { events } = await run(`main = interact (unlines . map reverse . lines)`, { stdin });
    expect(events).toEqual(['<read>', 'ba\n', '<read>', 'dc\n', '<read>']);
  });
});

describe('waiting for input', () => {
  test('other threads go on, and it is no deadlock', async () => {
    const source = `main = do
      line <- newEmptyMVar
      forkIO (getLine >>= putMVar line)
      forkIO (putStr "meanwhile ")
      takeMVar line >>= putStr`;
    const { events } = await run(source, { stdin: later('x\n') });
    expect(events).toEqual(['<read>', 'meanwhile ', 'x']);
  });

  test('a read that is killed loses no input', async () => {
    const source = `main = forkIO (void getLine) <* yield >>= killThread >> getLine >>= putStr`;
    expect((await run(source, { stdin: later('x\n') })).events).toEqual(['<read>', 'x']);
  });

  test('hWaitForInput ends at its limit, or as soon as there is input', async () => {
    const source = `main = hReady stdin >>= print >> hWaitForInput stdin 1000000000 >>= print`;
    const answer = Promise.withResolvers();
    const options = {
      clock: 'real',
      stdin: () => answer.promise,
      onOutput: () => answer.resolve('x'),
    };
    expect((await run(source, options)).events).toEqual(['<read>', 'False\n', 'True\n']);
  });
});

describe('limits', () => {
  test.for([
    ['a loop that allocates nothing', 'let spin n = spin n in spin ()'],
    ['a sleep', 'threadDelay maxBound'],
    ['a wait for input', 'void getLine'],
    ['a masked loop', 'uninterruptibleMask_ (forever yield)'],
    [
      'a loop that catches everything',
      'forever (try (forever yield) :: IO (Either SomeException ()))',
    ],
  ])('the signal stops %s', async ([, action]) => {
    const stop = new AbortController();
    const onOutput = () => setTimeout(() => stop.abort());
    const options = { clock: 'real', stdin: () => new Promise(() => {}), onOutput };
    const source = `main = putStr "started" >> ${action} :: IO ()`;
    expect((await run(source, options, { signal: stop.signal })).result).toEqual({
      kind: 'stopped',
    });
  });

  test('threads interleave, and run out of steps, the same way each time', async () => {
    const source = `main = forkIO (mapM_ print [0, 2 ..]) >> mapM_ print [1, 3 ..]`;
    const [first, second] = [
      await run(source, {}, { maxSteps: 500_000 }),
      await run(source, {}, { maxSteps: 500_000 }),
    ];
    expect(first.result).toEqual({ kind: 'outOfSteps' });
    expect(first.events.join('')).toMatch(/^1\n3\n[^]*\n2\n4\n/);
    expect(second.events.join('')).toBe(first.events.join(''));
  });

  test('a full disk is an IOException', async () => {
    const { events, result } = await run(`main = writeFile "f" (cycle "x")`, { maxFileBytes: 1e5 });
    expect(events).toEqual([
      '!Main.hs: f: withFile: resource exhausted (No space left on device)\n',
    ]);
    expect(result).toEqual({ kind: 'exited', code: 1 });
  });

  test('a stopped statement closes its file, and its thunks can be taken up again', async () => {
    const { world, events } = watchedWorld();
    const session = await interpreter.openSession(world);
    await session.evaluate(
      "let total = length (show (product [1 .. 20000]) ++ replicate 3000000 'x')",
    );
    const reply = await session.evaluate('writeFile "f" (show total)', { maxSteps: 1000 });
    expect(reply.outcome).toBe('outOfSteps');
    await session.evaluate('writeFile "f" (show total) >> readFile "f"');
    expect(events.at(-1)).toBe('"3077338"\n');
  });
});

// runghc hangs on these. The expected texts are those of the program compiled by GHC 9.6.6.
test('every deadlocked thread is told, and main last', async () => {
  const behaviour = await playProgram(`${IMPORTS}
import Control.Concurrent.Async
import Control.Concurrent.STM
say label action = action \`catch\` \\e -> putStrLn (label ++ ": " ++ show (e :: SomeException))
main = do
  box <- newEmptyMVar
  forkIO (say "first" (takeMVar box))
  forkIO (say "second" (atomically retry))
  yield
  say "main" (takeMVar box)
  say "async" (async (newEmptyMVar >>= takeMVar) >>= wait)
  forkIO (newEmptyMVar >>= takeMVar)
  newEmptyMVar >>= takeMVar :: IO ()`);
  const onMVar = 'thread blocked indefinitely in an MVar operation\n';
  const onSTM = 'thread blocked indefinitely in an STM transaction\n';
  expect(behaviour).toEqual({
    stdout: `first: ${onMVar}second: ${onSTM}main: ${onMVar}async: ${onMVar}`,
    stderr: `Main.hs: ${onMVar}`,
    exit: 1,
  });
});
