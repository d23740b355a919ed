import type { World } from '../world.ts';
import { Handle, NO_BUFFERING, type Device } from './handle.ts';
import { toIOFailure } from './io-failure.ts';

type StreamName = 'stdin' | 'stdout' | 'stderr';

/**
 * The three standard handles. As under runghc, both outputs start unbuffered. Writes to stdout are
 * gathered all the same, and released before anything could show the difference: a write to stderr,
 * a read from stdin, or a pause.
 */
export class StandardStreams {
  readonly stdin: Handle;
  readonly stdout: Handle;
  readonly stderr: Handle;
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
    this.stdin = new Handle('<stdin>', 'read', this.device('stdin'));
    this.stdout = new Handle('<stdout>', 'write', this.device('stdout'));
    this.stderr = new Handle('<stderr>', 'write', this.device('stderr'));
    this.stdout.buffering = this.stderr.buffering = NO_BUFFERING;
    this.stdout.releasedLater = true;
  }

  /** Shows what the program has printed, short of what it has asked to have buffered. */
  release(): void {
    keepingFailure(this.stdout, () => this.stdout.release());
    keepingFailure(this.stderr, () => this.stderr.release());
  }

  /** Shows everything that the program has printed. */
  flush(): void {
    keepingFailure(this.stdout, () => this.stdout.output.flush());
    keepingFailure(this.stderr, () => this.stderr.output.flush());
  }

  /** Writes to the world's stderr, whatever the program has done to its handle. */
  report(text: string): void {
    this.release();
    keepingFailure(this.stderr, () => this.world.write('stderr', new TextEncoder().encode(text)));
  }

  private device(name: StreamName): Device {
    return {
      read: () => this.read(),
      write: (bytes) => this.write(name === 'stderr' ? name : 'stdout', bytes),
      close() {},
      isTerminal: () => this.world.isTerminal(name),
      setInputMode: (mode) => name === 'stdin' && this.world.setInputMode?.(mode),
      cursor: null,
    };
  }

  private write(name: 'stdout' | 'stderr', bytes: Uint8Array): void {
    if (name === 'stderr') keepingFailure(this.stdout, () => this.stdout.release());
    this.world.write(name, bytes.slice());
  }

  private read(): ReturnType<World['readInput']> {
    this.release();
    return this.world.readInput();
  }
}

function keepingFailure(handle: Handle, write: () => void): void {
  try {
    write();
  } catch (thrown) {
    handle.lateFailure = toIOFailure(thrown);
  }
}
