/** Suits V8's collector to Haskell, whose objects nearly all die at once. */
import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';

/** Later versions of Node grow it to 128 MB, which costs more in page faults and cache misses than it saves. */
const YOUNG_GENERATION_BYTES = 14 * 1024 * 1024;
const WATCH_MILLISECONDS = 25;

/**
 * A command cannot portably give itself options, so this sets only the flags that V8 reads as it
 * goes. A code cache that is made after any flag has changed is of no use to the next start.
 */
export function tuneCollector(): void {
  const v8 = createRequire(import.meta.url)('node:v8') as typeof V8;
  // One allocation site, such as that in `map`, serves short-lived and long-lived lists alike.
  v8.setFlagsFromString('--no-allocation-site-pretenuring');
  let growth = 2;
  // The watch goes on, since V8 shrinks the space again while a program waits.
  setInterval(() => {
    const young = v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space');
    const wanted = (young?.space_size ?? 0) < YOUNG_GENERATION_BYTES ? 2 : 1;
    if (wanted !== growth) v8.setFlagsFromString(`--semi-space-growth-factor=${wanted}`);
    growth = wanted;
  }, WATCH_MILLISECONDS).unref();
}
