/** Thunks, closures and frames have three slots. Beyond three variables, the last holds a record. */
import { fieldName } from '../runtime/machine/values.ts';

export const SLOT_COUNT = 3;

/** The contents of the three slots. */
export function packSlots(values: readonly string[]): string[] {
  if (values.length <= SLOT_COUNT) {
    return Array.from({ length: SLOT_COUNT }, (_, index) => values.at(index) ?? '0');
  }
  const rest = values.slice(SLOT_COUNT - 1).map((value, index) => `${fieldName(index)}: ${value}`);
  return [...values.slice(0, SLOT_COUNT - 1), `{ ${rest.join(', ')} }`];
}

/** The path from the object to one of `count` variables. */
export function slotPath(index: number, count: number): string {
  if (count <= SLOT_COUNT || index < SLOT_COUNT - 1) return fieldName(index);
  return `${fieldName(SLOT_COUNT - 1)}.${fieldName(index - SLOT_COUNT + 1)}`;
}

/** How code that is given the slots as arguments gets its variables back. */
export function receiveSlots(names: string[]): { parameters: string[]; prologue: string[] } {
  if (names.length <= SLOT_COUNT) return { parameters: names, prologue: [] };
  return {
    parameters: [...names.slice(0, SLOT_COUNT - 1), 'rest'],
    prologue: names
      .slice(SLOT_COUNT - 1)
      .map((name, index) => `${name} = rest.${fieldName(index)}`),
  };
}
