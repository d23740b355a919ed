/** The primitives for numbers and characters. */
import type { PrimitiveTable } from '../../machine/primitive.ts';
import { BIT_PRIMITIVES } from './bits.ts';
import { CHARACTER_PRIMITIVES } from './characters.ts';
import { COMPARISON_PRIMITIVES } from './comparisons.ts';
import { FIXED_WIDTH_PRIMITIVES } from './fixed-width.ts';
import { FLOAT_CONVERSION_PRIMITIVES } from './float-conversions.ts';
import { FLOAT_DIGIT_PRIMITIVES } from './float-digits.ts';
import { FLOATING_PRIMITIVES } from './floating.ts';
import { INTEGER_PRIMITIVES } from './integers.ts';

export const NUMERIC_PRIMITIVES: PrimitiveTable = {
  ...COMPARISON_PRIMITIVES,
  ...INTEGER_PRIMITIVES,
  ...FIXED_WIDTH_PRIMITIVES,
  ...BIT_PRIMITIVES,
  ...FLOATING_PRIMITIVES,
  ...FLOAT_CONVERSION_PRIMITIVES,
  ...FLOAT_DIGIT_PRIMITIVES,
  ...CHARACTER_PRIMITIVES,
};
