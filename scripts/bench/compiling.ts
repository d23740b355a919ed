/** How the time to compile a module, and to run each of its functions once, grows with its length. */
import { createInterpreter, createMemoryWorld } from '../../src/haskell/index.ts';
import type { Interpreter } from '../../src/haskell/index.ts';
import { readLibrary } from '../../src/node/libraries.ts';
import { median, printTable } from './table.ts';

const LENGTHS = [200, 2000];
const RUNS = 7;

/** Twenty lines: a type, an instance, pure functions and an action that calls the section before. */
function section(n: number): string {
  return `
data Shape${n} = Circle${n} Double | Box${n} Double Double deriving (Eq, Show)
instance Measured Shape${n} where
  area (Circle${n} r) = pi * r * r
  area (Box${n} w h) = w * h
largest${n} :: Measured a => [a] -> Maybe Double
largest${n} [] = Nothing
largest${n} shapes = Just (maximum (map area shapes))
count${n} limit = go 0 [1 .. limit]
  where
    go total [] = total
    go total (x : xs)
      | even x = go (total + x * ${n}) xs
      | otherwise = go total xs
report${n} :: Int -> IO ()
report${n} size = do
  let shapes = [Box${n} (fromIntegral k) 2 | k <- [1 .. size]] ++ [Circle${n} 1]
  mapM_ print (filter (/= Circle${n} 0) shapes)
  print (largest${n} shapes, count${n} size)
  report${n - 1} size`;
}

function moduleOf(lines: number): string {
  const count = lines / 20;
  const sections = Array.from({ length: count }, (_, index) => section(index + 1));
  return [
    'class Measured a where area :: a -> Double',
    'report0 :: Int -> IO ()',
    'report0 _ = return ()',
    `main = report${count} 2`,
    ...sections,
  ].join('\n');
}

/** The run is timed too, because optimising and generating code happen as it needs them. */
async function compileAndRun(interpreter: Interpreter, text: string): Promise<number> {
  const start = performance.now();
  const compilation = await interpreter.compile({ name: 'Main.hs', text });
  const result = await interpreter.run(compilation, createMemoryWorld());
  if (result.kind !== 'exited' || result.code !== 0) throw new Error('The module did not run.');
  return performance.now() - start;
}

export async function benchmarkCompiling(): Promise<void> {
  const interpreter = createInterpreter(readLibrary);
  const modules = LENGTHS.map((lines) => ({ lines, text: moduleOf(lines), times: [] as number[] }));
  for (let run = 0; run < RUNS; run++) {
    for (const { text, times } of modules) times.push(await compileAndRun(interpreter, text));
  }
  const shortest = median(modules[0].times);
  printTable(
    'Compiling',
    modules.map(({ lines, times }) => ({
      Lines: lines,
      Milliseconds: median(times),
      'Time ratio': median(times) / shortest,
    })),
  );
}
