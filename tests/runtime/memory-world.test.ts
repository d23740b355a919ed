import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMemoryWorld } from '../../src/haskell/runtime/worlds/memory-world.ts';
import { machineFiles } from '../../src/node/machine-files.ts';

const bytes = (text) => new TextEncoder().encode(text);
const text = (contents) => new TextDecoder().decode(contents);

function failureOf(action) {
  try {
    action();
    return null;
  } catch (error) {
    return error.code;
  }
}

describe('streams', () => {
  test('given input is read once, and then ends', () => {
    const world = createMemoryWorld({ stdin: 'é\n' });
    expect([world.readInput(), world.readInput()]).toEqual([bytes('é\n'), null]);
  });

  test('live input is asked for only when it is wanted', async () => {
    const lines = ['one\n'];
    const world = createMemoryWorld({ stdin: async () => lines.shift() ?? null });
    expect(lines).toHaveLength(1);
    expect([await world.readInput(), await world.readInput()]).toEqual([bytes('one\n'), null]);
  });

  test('a character that is split between writes arrives whole', () => {
    const received = [];
    const world = createMemoryWorld({ onOutput: (...output) => received.push(output) });
    world.write('stdout', bytes('€').subarray(0, 1));
    world.write('stderr', bytes('!'));
    world.write('stdout', bytes('€').subarray(1));
    expect(received).toEqual([
      ['stderr', '!'],
      ['stdout', '€'],
    ]);
  });
});

describe('files', () => {
  test('the listing tells which were read and which written', () => {
    const world = createMemoryWorld({ files: { 'data/in.txt': 'in', unused: '' } });
    world.files.open('data/../data/in.txt', 'read').close();
    world.files.open('/tmp/out', 'write').write(0, bytes('out'));
    expect(world.storedFiles().map((file) => ({ ...file, bytes: text(file.bytes) }))).toEqual([
      { path: '/tmp/out', bytes: 'out', read: false, written: true },
      { path: 'data/in.txt', bytes: 'in', read: true, written: false },
      { path: 'unused', bytes: '', read: false, written: false },
    ]);
  });

  test('past the cap a write fails and changes nothing, until a file is removed', () => {
    const { files } = createMemoryWorld({ maxFileBytes: 2000, files: { big: 'x'.repeat(1000) } });
    const file = files.open('more', 'write');
    expect(failureOf(() => file.write(0, new Uint8Array(1000)))).toBe('ENOSPC');
    expect(file.size()).toBe(0);
    files.removeFile('big');
    expect(failureOf(() => file.write(0, new Uint8Array(1000)))).toBeNull();
  });

  test('empty folders count against the cap', () => {
    const { files } = createMemoryWorld({ maxFileBytes: 2000 });
    const made = Array.from({ length: 100 }, (_, n) =>
      failureOf(() => files.makeDirectory(`${n}`)),
    );
    expect(made.at(-1)).toBe('ENOSPC');
  });

  test('permissions are enforced', () => {
    const { files } = createMemoryWorld({ files: { secret: 'x' } });
    files.setPermissions('secret', 4);
    expect(failureOf(() => files.open('secret', 'append'))).toBe('EACCES');
    expect(failureOf(() => files.open('secret', 'read'))).toBeNull();
  });

  test("no path leads to the machine's files", () => {
    const { files } = createMemoryWorld();
    expect(files.list('../../../../..').sort()).toEqual(['home', 'tmp']);
    expect(failureOf(() => files.open(import.meta.filename, 'read'))).toBe('ENOENT');
  });

  const operations = {
    append: (files, path) => {
      const file = files.open(path, 'append');
      file.write(file.size(), bytes('ab'));
      file.close();
    },
    read: (files, path) => {
      const file = files.open(path, 'read');
      const contents = text(file.read(1, 100));
      file.close();
      return contents;
    },
    kind: (files, path) => files.status(path).kind,
    list: (files, path) => files.list(path).sort(),
    makeDirectory: (files, path) => files.makeDirectory(path),
    removeFile: (files, path) => files.removeFile(path),
    removeDirectory: (files, path) => files.removeDirectory(path),
    rename: (files, path, other) => files.rename(path, other),
  };

  function outcomes(files, root, steps) {
    return steps.map(([name, ...paths]) => {
      try {
        return operations[name](files, ...paths.map((path) => `${root}/${path}`));
      } catch (error) {
        return error.code;
      }
    });
  }

  // Other systems give other codes for some of the same mistakes.
  test.runIf(process.platform === 'linux')('any series of operations goes as on Linux', () => {
    const path = fc.constantFrom('a', 'b', 'a/a', 'a/b', 'b/a', 'a/../b');
    const step = fc.tuple(fc.constantFrom(...Object.keys(operations)), path, path);
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const folder = mkdtempSync(join(tmpdir(), 'thunkbook-'));
      try {
        const expected = outcomes(machineFiles, folder, steps);
        expect(outcomes(createMemoryWorld().files, '/tmp', steps)).toEqual(expected);
      } finally {
        rmSync(folder, { recursive: true });
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('clocks', () => {
  test('the virtual clock moves with sleep and with work, and only work is processor time', () => {
    const { clock } = createMemoryWorld();
    const start = clock.now();
    expect(clock.sleep(5_000_000, new AbortController().signal)).toBeUndefined();
    clock.countSteps(20_000_000);
    expect((clock.now() - start) / 1e6).toBeCloseTo(6);
    expect(clock.cpuTime() / 1e6).toBeCloseTo(1);
  });

  test("the real clock's sleep ends when it is aborted", async () => {
    const alarm = new AbortController();
    const sleep = createMemoryWorld({ clock: 'real' }).clock.sleep(1e15, alarm.signal);
    const early = new Promise((resolve) => setTimeout(resolve, 20, 'still asleep'));
    expect(await Promise.race([sleep, early])).toBe('still asleep');
    alarm.abort();
    await expect(sleep).resolves.toBeUndefined();
  });
});
