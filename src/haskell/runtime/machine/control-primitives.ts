/** The primitives that belong to the machine. Those that are plain Core are in core/intrinsics.ts. */
import type { Machine } from './machine.ts';
import { control, pure } from './primitive.ts';
import type { PrimitiveTable } from './primitive.ts';
import { tagOf } from './values.ts';
import type { Value } from './values.ts';

export const CONTROL_PRIMITIVES: PrimitiveTable = {
  raise: control((machine: Machine, _depth: number, raised: Value) => machine.raise(raised), {
    modes: ['lazy'],
  }),
  catch: control(
    (machine: Machine, depth: number, action: Value, handler: Value) =>
      machine.exceptions.runCatching(depth, action, handler),
    { modes: ['lazy', 'lazy'] },
  ),
  getMask: control((machine: Machine) => machine.thread.mask),
  withMask: control(
    (machine: Machine, depth: number, mask: number, action: Value) =>
      machine.exceptions.runMasked(depth, mask, action),
    { modes: ['value', 'lazy'] },
  ),
  dataToTag: pure(tagOf, {
    cheap: true,
    inline: ([value]) => `typeof ${value} === 'number' ? ${value} : (${value}).tag`,
  }),
};
