import type { Piece } from './protocol.ts';

/** The least time between two batches, in milliseconds. */
const INTERVAL = 25;

/** Gathers output into a few messages a second, so that a tight loop cannot flood the page. */
export class OutputBatcher {
  private readonly send: (pieces: Piece[]) => void;
  private pieces: Piece[] = [];
  private lastSent = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(send: (pieces: Piece[]) => void) {
    this.send = send;
  }

  add(stream: Piece['stream'], text: string): void {
    const last = this.pieces.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.pieces.push({ stream, text });
    if (performance.now() - this.lastSent >= INTERVAL) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), INTERVAL);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.pieces.length === 0) return;
    this.send(this.pieces);
    this.pieces = [];
    this.lastSent = performance.now();
  }
}
