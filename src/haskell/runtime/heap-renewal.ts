/** When to renew a program's heap. `machine/renewal.ts` says why. */
import { renewHeap } from './machine/renewal.ts';
import type { Runtime } from './runtime.ts';

/** A larger heap could not be copied often enough to help. */
const MOST_FIELDS = 12_000;

/** Most programs end before the first renewal. */
const FIRST_MILLISECONDS = 30;

/** How long the program then runs, for each field: about twenty times as long as copying it takes. */
const MILLISECONDS_PER_FIELD = 0.004;

/** Each further refusal doubles this, up to a point, since a large heap tends to stay large. */
const MILLISECONDS_AFTER_REFUSAL = 80;
const MOST_DOUBLINGS = 3;

/** Other threads, transactions and most kinds of waiting may hold values out of reach. */
function holdsAllInReach({ scheduler: { live } }: Runtime): boolean {
  if (live.size !== 1) return false;
  const [{ wait, transaction }] = live;
  return transaction === null && (wait === null || wait.reason === 'input');
}

/** A function to call between turns, which now and then renews the heap. */
export function keepRenewing(runtime: Runtime): () => void {
  let due = performance.now() + FIRST_MILLISECONDS;
  let refusals = 0;
  return () => {
    if (performance.now() < due || !holdsAllInReach(runtime)) return;
    const fields = renewHeap(runtime.roots(), MOST_FIELDS);
    const afterRefusal = MILLISECONDS_AFTER_REFUSAL * 2 ** Math.min(refusals, MOST_DOUBLINGS);
    refusals = fields === null ? refusals + 1 : 0;
    due = performance.now() + (fields === null ? afterRefusal : fields * MILLISECONDS_PER_FIELD);
  };
}
