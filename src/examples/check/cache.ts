import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../node/text-file.ts';
import { digest } from './fingerprint.ts';

/** Remembers values by key. It may forget, but it never gives a wrong value. */
export interface Cache {
  read<Value>(key: string): Value | undefined;
  write(key: string, value: unknown): void;
}

/** A cache that remembers nothing. */
export const NO_CACHE: Cache = { read: () => undefined, write: () => undefined };

const GENERATION = /^checks-[0-9a-f]{32}$/;

/**
 * One file for each entry, under a folder for this `fingerprint`. A file starts with a checksum of
 * its key and contents, so one that is damaged, or was copied from another, is simply a miss.
 */
export function openCache(root: string, fingerprint: string): Cache {
  const generation = `checks-${fingerprint}`;
  const pathOf = (key: string) => join(root, generation, digest(key));
  const checksum = (key: string, json: string) => digest(fingerprint, key, json);
  let isPrepared = false;
  return {
    read<Value>(key: string) {
      try {
        const [sum, json = ''] = readFileSync(pathOf(key), 'utf8').split('\n');
        return sum === checksum(key, json) ? (JSON.parse(json) as Value) : undefined;
      } catch {
        return undefined;
      }
    },
    write(key, value) {
      const json = JSON.stringify(value);
      try {
        mkdirSync(join(root, generation), { recursive: true });
        writeAtomically(pathOf(key), `${checksum(key, json)}\n${json}`);
        if (!isPrepared) removeOtherGenerations(root, generation);
        isPrepared = true;
      } catch {
        // A read-only or full disk makes the next check slower, and must not fail this one.
      }
    },
  };
}

function removeOtherGenerations(root: string, current: string): void {
  for (const name of readdirSync(root)) {
    if (name !== current && GENERATION.test(name)) {
      rmSync(join(root, name), { recursive: true, force: true });
    }
  }
}
