export interface Timer {
  readonly deadline: number;
  /** Timers with one deadline fire in the order in which they were set. */
  readonly serial: number;
  readonly fire: () => void;
  /** Where it is in the heap, or -1 once it has left. */
  position: number;
}

function precedes(left: Timer, right: Timer): boolean {
  return (left.deadline - right.deadline || left.serial - right.serial) < 0;
}

/** A binary heap of timers, the earliest on top. */
export class Timers {
  private readonly heap: Timer[] = [];
  private serial = 0;

  get nextDeadline(): number | null {
    return this.heap.length > 0 ? this.heap[0].deadline : null;
  }

  add(deadline: number, fire: () => void): Timer {
    const timer = { deadline, serial: this.serial++, fire, position: this.heap.length };
    this.heap.push(timer);
    this.siftUp(timer);
    return timer;
  }

  /** False if it has already fired or been cancelled. */
  cancel(timer: Timer): boolean {
    if (timer.position === -1) return false;
    const last = this.heap[this.heap.length - 1];
    this.swap(timer, last);
    this.heap.pop();
    timer.position = -1;
    if (last !== timer) {
      this.siftUp(last);
      this.siftDown(last);
    }
    return true;
  }

  fireDue(now: number): void {
    while (this.heap.length > 0 && this.heap[0].deadline <= now) {
      const timer = this.heap[0];
      this.cancel(timer);
      timer.fire();
    }
  }

  private siftUp(timer: Timer): void {
    while (timer.position > 0) {
      const parent = this.heap[(timer.position - 1) >> 1];
      if (!precedes(timer, parent)) return;
      this.swap(timer, parent);
    }
  }

  private siftDown(timer: Timer): void {
    for (;;) {
      const left = this.heap.at(2 * timer.position + 1);
      const right = this.heap.at(2 * timer.position + 2);
      const child = left && right && precedes(right, left) ? right : left;
      if (!child || !precedes(child, timer)) return;
      this.swap(timer, child);
    }
  }

  private swap(one: Timer, other: Timer): void {
    [one.position, other.position] = [other.position, one.position];
    this.heap[one.position] = one;
    this.heap[other.position] = other;
  }
}
