/** Numbers of about 106 bits, each the sum of two doubles, after Dekker (1971). */

/** `high` is the nearest double to the whole value. */
export interface Wide {
  high: number;
  low: number;
}

export function wide(value: number): Wide {
  return { high: value, low: 0 };
}

export function negated({ high, low }: Wide): Wide {
  return { high: -high, low: -low };
}

export function exactSum(a: number, b: number): Wide {
  const high = a + b;
  const shareOfB = high - a;
  return { high, low: a - (high - shareOfB) + (b - shareOfB) };
}

const SPLITTER = 2 ** 27 + 1;

/** The leading 26 bits, so that a product of two halves is exact. */
function upperHalf(value: number): number {
  const spread = SPLITTER * value;
  return spread - (spread - value);
}

export function exactProduct(a: number, b: number): Wide {
  const high = a * b;
  const upperA = upperHalf(a);
  const upperB = upperHalf(b);
  const lowerA = a - upperA;
  const lowerB = b - upperB;
  return {
    high,
    low: upperA * upperB - high + upperA * lowerB + lowerA * upperB + lowerA * lowerB,
  };
}

export function plus(a: Wide, b: Wide): Wide {
  const { high, low } = exactSum(a.high, b.high);
  return exactSum(high, low + a.low + b.low);
}

export function times(a: Wide, b: Wide): Wide {
  const { high, low } = exactProduct(a.high, b.high);
  return exactSum(high, low + a.high * b.low + a.low * b.high);
}

export function over(a: Wide, b: Wide): Wide {
  const estimate = a.high / b.high;
  return exactSum(estimate, plus(a, times(b, wide(-estimate))).high / b.high);
}
