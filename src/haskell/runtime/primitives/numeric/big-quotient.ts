/**
 * Division of huge numbers. The host's takes as long for a short quotient as for a long one, yet a
 * short one is nearly always settled by the leading bits of the operands.
 */

const HUGE = 1n << 4096n;
/** More than any BigInt has. */
const MOST_BITS = 2n ** 30n;
/** The search for the divisor's leading bits stops with between this many and twice as many. */
const LEADING_BITS = 128n;
const LEADING_LIMIT = 1n << LEADING_BITS;

/** How far to shift a number to keep only its leading bits. A shift costs what it leaves. */
function surplusBits(value: bigint): bigint {
  let surplus = 0n;
  for (let step = MOST_BITS; step >= LEADING_BITS; step /= 2n) {
    const shifted = value >> step;
    if (shifted < LEADING_LIMIT) continue;
    value = shifted;
    surplus += step;
  }
  return surplus;
}

/** The quotient, rounded toward zero. */
export function bigQuotient(a: bigint, b: bigint): bigint {
  if (b < HUGE || a < 0n) return a / b;
  const surplus = surplusBits(b);
  const [top, bottom] = [a >> surplus, b >> surplus];
  if (top >= HUGE) return a / b;
  const least = top / (bottom + 1n);
  return least === (top + 1n) / bottom ? least : a / b;
}
