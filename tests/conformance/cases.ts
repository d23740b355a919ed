/** The programs and sessions under tests/cases, each with what GHC 9.6.6 did in a `.json` beside it. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { essenceOf } from './essence.ts';
import type { Behaviour, CaseKind } from './essence.ts';
import { playProgram, playSession } from './play.ts';

export interface Case {
  name: string;
  kind: CaseKind;
  text: string;
  stdin: string;
  recorded: Behaviour;
}

const ROOT = join(import.meta.dirname, '../cases');

function readCase(name: string, kind: CaseKind): Case {
  const beside = (extension: string) => join(ROOT, name.replace(/\.\w+$/, extension));
  return {
    name,
    kind,
    text: readFileSync(join(ROOT, name), 'utf8'),
    stdin: existsSync(beside('.stdin')) ? readFileSync(beside('.stdin'), 'utf8') : '',
    recorded: JSON.parse(readFileSync(beside('.json'), 'utf8')),
  };
}

/** The benchmark's programs take seconds each, and are left to it. */
export function casesOf(kind: CaseKind): Case[] {
  return readdirSync(ROOT, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(hs|ghci)$/.test(path) && path.includes(`/${kind}/`))
    .filter((path) => !path.startsWith('bench/'))
    .sort()
    .map((path) => readCase(path, kind));
}

export async function expectAsRecorded({ kind, text, stdin, recorded }: Case, optimise: boolean) {
  const play = kind === 'repl' ? playSession : playProgram;
  const actual = await play(text, { stdin, optimise });
  expect(essenceOf(kind, actual), actual.stderr).toEqual(essenceOf(kind, recorded));
}
