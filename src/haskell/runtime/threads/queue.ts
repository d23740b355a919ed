interface Link<T> {
  item: T;
  previous: Link<T> | null;
  next: Link<T> | null;
}

/** A place in a `Queue`, by which its item can leave early. */
export type Ticket<T> = Readonly<Link<T>>;

/** First in, first out, with every operation in constant time. */
export class Queue<T> {
  private first: Link<T> | null = null;
  private last: Link<T> | null = null;

  get isEmpty(): boolean {
    return this.first === null;
  }

  add(item: T): Ticket<T> {
    const link: Link<T> = { item, previous: this.last, next: null };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    return link;
  }

  take(): T | null {
    const link = this.first;
    if (link === null) return null;
    this.remove(link);
    return link.item;
  }

  /** The ticket must still be in this queue. */
  remove({ previous, next }: Ticket<T>): void {
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }
}
