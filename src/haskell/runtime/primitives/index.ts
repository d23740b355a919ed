import { CONTROL_PRIMITIVES } from '../machine/control-primitives.ts';
import type { PrimitiveTable } from '../machine/primitive.ts';
import { HANDLE_PRIMITIVES, PACKED_HANDLE_PRIMITIVES } from './effects/handles.ts';
import { REFERENCE_PRIMITIVES } from './effects/references.ts';
import { SYSTEM_PRIMITIVES } from './effects/system.ts';
import { THREAD_PRIMITIVES } from './effects/threads.ts';
import { TRANSACTION_PRIMITIVES } from './effects/transactions.ts';
import { NUMERIC_PRIMITIVES } from './numeric/index.ts';
import { PACKED_PRIMITIVES } from './packed.ts';

/** Everything that a library can name with `foreign import prim`. */
export const PRIMITIVES: PrimitiveTable = {
  ...CONTROL_PRIMITIVES,
  ...NUMERIC_PRIMITIVES,
  ...PACKED_PRIMITIVES,
  ...REFERENCE_PRIMITIVES,
  ...HANDLE_PRIMITIVES,
  ...PACKED_HANDLE_PRIMITIVES,
  ...THREAD_PRIMITIVES,
  ...TRANSACTION_PRIMITIVES,
  ...SYSTEM_PRIMITIVES,
};
