import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const MEGABYTE = 1024 * 1024;
const WATCH_MILLISECONDS = 20;

/** After a collection, memory must grow by this factor before the next is forced. */
const GROWTH = 1.2;

/**
 * Calls `onExceeded` when this thread holds more than `megabytes`, and gives a function that ends
 * the watch. V8's own heap limit would not do: it does not count byte arrays, and one large
 * allocation past it ends the whole process, not only the thread.
 */
export function watchMemory(megabytes: number, onExceeded: () => void): () => void {
  const limit = megabytes * MEGABYTE;
  let threshold = limit;
  const timer = setInterval(() => {
    if (usedBytes() <= threshold) return;
    collectGarbage();
    const live = usedBytes();
    if (live > limit) onExceeded();
    threshold = Math.max(limit, live * GROWTH);
  }, WATCH_MILLISECONDS);
  return () => clearInterval(timer);
}

function usedBytes(): number {
  const { used_heap_size: heap, external_memory: external } = getHeapStatistics();
  return heap + external;
}

let collect: (() => void) | undefined;

/** The flag is the only way to the collector. It is set late, as it also invalidates code caches. */
function collectGarbage(): void {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
}
