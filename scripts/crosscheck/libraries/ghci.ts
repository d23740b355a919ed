import { spawnSync } from 'node:child_process';

const HEADING = '## ';
const GHCI_FLAGS = ['-v0', '-ignore-dot-ghci', '-dppr-cols=100000'];
const LONGEST_OUTPUT = 2 ** 28;

/** Runs each group of commands in one session of GHCi, and gives what it printed under the same key. */
export function askGhci(questions: ReadonlyMap<string, string>): Map<string, string> {
  const input = [...questions.values()]
    .map((commands) => `System.IO.putStrLn "${HEADING}"\n${commands}\n`)
    .join('');
  const ghci = spawnSync('ghci', GHCI_FLAGS, {
    input,
    encoding: 'utf8',
    maxBuffer: LONGEST_OUTPUT,
  });
  if (ghci.status !== 0) throw new Error(`GHCi failed.\n${ghci.error?.message ?? ghci.stderr}`);
  const answers = ghci.stdout.split(new RegExp(`^${HEADING}\n`, 'm')).slice(1);
  if (answers.length !== questions.size) {
    throw new Error(`GHCi answered ${answers.length} of ${questions.size} questions.`);
  }
  return new Map([...questions.keys()].map((key, index) => [key, answers[index]]));
}
