import type { Id } from '../syntax/name.ts';
import { OpenFiles } from './handles/open-files.ts';
import { StandardStreams } from './handles/standard-streams.ts';
import { Machine } from './machine/machine.ts';
import type { Value } from './machine/values.ts';
import { Scheduler } from './threads/scheduler.ts';
import type { Version } from './threads/transaction.ts';
import type { World } from './world.ts';

/** All the state of one program, or of one GHCi session. Effectful primitives receive it. */
export class Runtime {
  readonly machine = new Machine();
  readonly world: World;
  readonly scheduler: Scheduler;
  readonly streams: StandardStreams;
  readonly openFiles: OpenFiles;
  readonly transactions: Version = { changes: 0 };
  /** A program can change these two for a while, without touching its world. */
  programName: string;
  arguments: readonly string[];
  private readonly link: (id: Id) => Value;
  private readonly linked: () => Iterable<unknown>;

  /**
   * `link` gives the value of any definition in a module that the Prelude imports, and `linked`
   * all that has been linked so far.
   */
  constructor(world: World, link: (id: Id) => Value, linked: () => Iterable<unknown>) {
    this.world = world;
    this.link = link;
    this.linked = linked;
    this.scheduler = new Scheduler(this.machine, world.clock);
    this.streams = new StandardStreams(world);
    this.openFiles = new OpenFiles(world.files);
    this.programName = world.programName;
    this.arguments = world.arguments;
  }

  /** Everything that the program holds is reachable from these. */
  roots(): unknown[] {
    return [...this.scheduler.live, ...this.linked()];
  }

  /**
   * A library function applied to a value. It is linked only now, so a program that never fails
   * does not pay for the code that reports failures.
   */
  call(id: Id, argument: Value): Value {
    return this.machine.applyLazily(this.link(id), argument);
  }
}
