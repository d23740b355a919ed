/**
 * Elementary functions that round to the nearest double, all but very rarely. So do the C library's,
 * which GHC calls. The hosts' own differ from them in the last digit for up to a tenth of arguments,
 * and from each other, so an example would not print the same everywhere.
 *
 * Each argument is cut into a step of a table and a small rest. An inverse function corrects the
 * host's answer by one step of Newton's method. Extreme arguments are left to the host.
 */
import { exactProduct, exactSum, negated, over, plus, times, wide } from './double-double.ts';
import type { Wide } from './double-double.ts';

const LOG_OF_TWO: Wide = { high: Math.LN2, low: 2.3190468138462996e-17 };
const PI: Wide = { high: Math.PI, low: 1.2246467991473532e-16 };
/** What `PI` lacks. Near a multiple of π, even this shows in a sine. */
const REST_OF_PI = -2.9947698097183397e-33;

const STEPS_PER_DOUBLING = 64;
const STEPS_PER_HALF_TURN = 128;
const SERIES_TERMS = 30;
const LARGEST_EXPONENT = 650;
const LARGEST_ANGLE = 1e9;
const SMALLEST_ANGLE = 1e-9;

/** A table whose entries are computed when they are first needed. */
function tabulated(size: number, compute: (index: number) => Wide): (index: number) => Wide {
  const entries = Array.from<Wide | undefined>({ length: size });
  return (index) => (entries[index] ??= compute(index));
}

/** Sums `x ** n / n!` over the powers, each with its sign or 0. */
function series(x: Wide, signOf: (power: number) => number): Wide {
  let term = wide(1);
  let sum = wide(signOf(0));
  for (let power = 1; power < SERIES_TERMS; power++) {
    term = over(times(term, x), wide(power));
    sum = plus(sum, times(term, wide(signOf(power))));
  }
  return sum;
}

const rootOfTwo = tabulated(STEPS_PER_DOUBLING, (step) =>
  series(times(LOG_OF_TWO, wide(step / STEPS_PER_DOUBLING)), () => 1),
);

const POWER_OFFSET = 1024;
const powerOfTwo = tabulated(2 * POWER_OFFSET, (index) => wide(2 ** (index - POWER_OFFSET)));

function wideExp(x: number): Wide {
  const steps = Math.round((x / Math.LN2) * STEPS_PER_DOUBLING);
  const rest = plus(wide(x), times(LOG_OF_TWO, wide(-steps / STEPS_PER_DOUBLING)));
  const r = rest.high;
  const curve =
    r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720 + r / 5040)))));
  const growth = plus(wide(1), exactSum(r, rest.low + curve));
  const { high, low } = times(rootOfTwo(steps & (STEPS_PER_DOUBLING - 1)), growth);
  const scale = powerOfTwo(Math.floor(steps / STEPS_PER_DOUBLING) + POWER_OFFSET).high;
  return { high: high * scale, low: low * scale };
}

export function exp(x: number): number {
  return Math.abs(x) < LARGEST_EXPONENT ? wideExp(x).high : Math.exp(x);
}

export function log(x: number): number {
  const estimate = Math.log(x);
  if (!(Math.abs(estimate) < LARGEST_EXPONENT)) return estimate;
  const { high, low } = wideExp(estimate);
  return estimate + (x - high - low) / x;
}

const sineOfStep: (step: number) => Wide = tabulated(2 * STEPS_PER_HALF_TURN, (step) => {
  if (step >= STEPS_PER_HALF_TURN) return negated(sineOfStep(step - STEPS_PER_HALF_TURN));
  const angle = times(PI, wide(Math.min(step, STEPS_PER_HALF_TURN - step) / STEPS_PER_HALF_TURN));
  return series(angle, (power) => (power % 2) * (2 - (power % 4)));
});

/** The sine of an angle that is some quarter turns further on. */
function wideSine(x: number, quarterTurns: number): Wide {
  const steps = Math.round((x / Math.PI) * STEPS_PER_HALF_TURN);
  const halfTurns = -steps / STEPS_PER_HALF_TURN;
  const coarse = exactProduct(halfTurns, PI.high);
  const fine = exactProduct(halfTurns, PI.low);
  const rest = plus(
    exactSum(x + coarse.high, coarse.low),
    plus(fine, wide(halfTurns * REST_OF_PI)),
  );
  const square = rest.high * rest.high;
  const sineTail = -rest.high * square * (1 / 6 - square * (1 / 120 - square / 5040));
  const cosineTail = -square * (1 / 2 - square * (1 / 24 - square * (1 / 720 - square / 40320)));
  const sine = sineAfter(steps, quarterTurns);
  const cosine = sineAfter(steps, quarterTurns + 1);
  const tails = sine.high * cosineTail + cosine.high * sineTail;
  return plus(sine, plus(times(cosine, rest), wide(tails)));
}

function sineAfter(steps: number, quarterTurns: number): Wide {
  return sineOfStep(
    (steps + (quarterTurns * STEPS_PER_HALF_TURN) / 2) & (2 * STEPS_PER_HALF_TURN - 1),
  );
}

function isOrdinary(x: number): boolean {
  return Math.abs(x) > SMALLEST_ANGLE && Math.abs(x) < LARGEST_ANGLE;
}

export function sin(x: number): number {
  return isOrdinary(x) ? wideSine(x, 0).high : Math.sin(x);
}

export function cos(x: number): number {
  return isOrdinary(x) ? wideSine(x, 1).high : Math.cos(x);
}

export function tan(x: number): number {
  return isOrdinary(x) ? over(wideSine(x, 0), wideSine(x, 1)).high : Math.tan(x);
}

/** Corrects an angle whose sine, some quarter turns further on, should be `x`. */
function towards(x: number, estimate: number, quarterTurns: number): number {
  if (!isOrdinary(estimate) || Math.abs(x) === 1) return estimate;
  const { high, low } = wideSine(estimate, quarterTurns);
  const slope = quarterTurns === 0 ? Math.cos(estimate) : -Math.sin(estimate);
  return estimate + (x - high - low) / slope;
}

export function asin(x: number): number {
  return towards(x, Math.asin(x), 0);
}

export function acos(x: number): number {
  return towards(x, Math.acos(x), 1);
}

export function atan(x: number): number {
  const estimate = Math.atan(x);
  if (!isOrdinary(x)) return estimate;
  const cosine = wideSine(estimate, 1);
  return estimate + plus(times(cosine, wide(x)), negated(wideSine(estimate, 0))).high * cosine.high;
}
