import { expect, test } from 'vitest';
import { playProgram } from '../conformance/play.ts';

// GHC has no answer to record for these: its program would crash, or go on with corrupt memory.
test.each([
  ['a null pointer', 'peek (nullPtr :: Ptr Int) >>= print', 'peek'],
  ['the end of a block', 'with (1 :: Int32) (\\p -> poke (castPtr p) (1 :: Int64))', 'poke'],
  ['a block that was lent', "with 'a' pure >>= peek >>= print", 'peek'],
  ['a block that was freed', "new 'a' >>= \\p -> free p >> free p", 'free'],
])('going past %s raises an error', async (_, action, location) => {
  const { stdout, stderr } = await playProgram(`import Foreign\nmain = ${action}\n`);
  expect(stdout).toBe('');
  expect(stderr).toContain(`${location}: invalid argument (no allocated block`);
});
