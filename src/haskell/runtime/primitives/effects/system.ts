import { fromArray, fromString } from '../../machine/lists.ts';
import { effect, type PrimitiveTable } from '../../machine/primitive.ts';
import { fromBigInt, fromNullable, tuple, UNIT, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';
import { onPath } from './io-effect.ts';

const unfailing = { fails: false } as const;

const UTC = { minutesAhead: 0, isSummer: false, name: 'UTC' };

const fromStrings = (texts: readonly string[]): Value =>
  fromArray(texts.map((text) => fromString(text)));

/** The program's surroundings: arguments, environment, clock and folders. */
export const SYSTEM_PRIMITIVES: PrimitiveTable = {
  /** GHC.TopHandler knows every exception, but the `catch` that needs it comes before it. */
  nameException: effect(
    (runtime: Runtime, raised: Value) => runtime.call('GHC.TopHandler:fromRaised', raised),
    unfailing,
  ),

  getProgName: effect((runtime: Runtime) => fromString(runtime.programName), unfailing),
  setProgName: effect(
    (runtime: Runtime, name: string) => {
      runtime.programName = name;
      return UNIT;
    },
    { modes: ['string'] },
  ),
  getArgs: effect((runtime: Runtime) => fromStrings(runtime.arguments), unfailing),
  /** Takes a list of packed strings. */
  setArgs: effect(
    (runtime: Runtime, texts: string[]) => {
      runtime.arguments = texts;
      return UNIT;
    },
    { modes: ['list'] },
  ),
  getEnvironment: effect(
    ({ world }: Runtime) =>
      fromArray(
        [...world.environment].map(([name, text]) => tuple(fromString(name), fromString(text))),
      ),
    unfailing,
  ),
  lookupEnv: effect(
    ({ world }: Runtime, name: string) => {
      const text = world.environment.get(name);
      return fromNullable(text === undefined ? null : fromString(text));
    },
    { modes: ['string'] },
  ),
  /** An empty value removes the variable. */
  setEnv: effect(
    ({ world }: Runtime, name: string, text: string) => {
      if (text === '') world.environment.delete(name);
      else world.environment.set(name, text);
      return UNIT;
    },
    { modes: ['string', 'string'] },
  ),

  microsecondsNow: effect(({ world }: Runtime) => fromBigInt(BigInt(world.clock.now())), unfailing),
  microsecondsOfWork: effect(({ world }: Runtime) => world.clock.cpuTime(), unfailing),
  timeZoneAt: effect(({ world }: Runtime, microseconds: number | bigint) => {
    const { minutesAhead, isSummer, name } = world.clock.zoneAt?.(Number(microseconds)) ?? UTC;
    return tuple(minutesAhead, Number(isSummer), fromString(name));
  }),
  randomSeed: effect(({ world }: Runtime) => fromBigInt(world.seed), unfailing),

  fileStatus: onPath('getFileStatus', ({ world }, path) => {
    const { kind, isLink, size, modified, permissions } = world.files.status(path);
    return tuple(Number(kind === 'directory'), Number(isLink), size, modified, permissions);
  }),
  listDirectory: onPath('openDirStream', ({ world }, path) => fromStrings(world.files.list(path))),
  createDirectory: onPath('createDirectory', ({ world }, path) => world.files.makeDirectory(path)),
  removeFile: onPath('removeLink', ({ world }, path) => world.files.removeFile(path)),
  removeDirectory: onPath('removeDirectory', ({ world }, path) =>
    world.files.removeDirectory(path),
  ),
  renamePath: onPath(
    'rename',
    ({ world }, from, to: string) => world.files.rename(from, to),
    'string',
  ),
  setPermissions: onPath('setFileMode', ({ world }, path, permissions: number) =>
    world.files.setPermissions(path, permissions),
  ),
  getCurrentDirectory: effect(({ world }: Runtime) => fromString(world.files.currentDirectory())),
  setCurrentDirectory: onPath('changeWorkingDirectory', ({ world }, path) =>
    world.files.changeDirectory(path),
  ),
};
