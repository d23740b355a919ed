/** The primitives that belong to the machine. Those that are plain Core are in core/intrinsics.ts. */
import { FRAME_WORDS } from './evaluation.ts';
import { fromString, NIL } from './lists.ts';
import type { Machine } from './machine.ts';
import { control, pure } from './primitive.ts';
import type { PrimitiveTable } from './primitive.ts';
import { failure } from './raised.ts';
import type { ResumePoint } from './thread.ts';
import { FALSE, fromBoolean, tagOf } from './values.ts';
import type { Pair, Result, Value } from './values.ts';

const KEEP_COMPARING: ResumePoint = {
  resume: (depth: number, _ignored: Value, machine: Machine, text: string, list: Value) =>
    equalsText(machine, depth, text, list),
};

/** Matches a string pattern. Like `==`, it evaluates the list only up to the first difference. */
function equalsText(machine: Machine, depth: number, text: string, list: Value): Result {
  const { evaluate } = machine.evaluation;
  for (let index = 0; ;) {
    const cell = evaluate(depth - FRAME_WORDS, list) as Pair | typeof NIL | undefined;
    if (cell === NIL) return fromBoolean(index === text.length);
    if (cell !== undefined && index === text.length) return FALSE;
    const character = cell && evaluate(depth - FRAME_WORDS, cell.a);
    if (cell === undefined || character === undefined) {
      return machine.save(KEEP_COMPARING, machine, text.slice(index), list);
    }
    if (character !== text.codePointAt(index)) return FALSE;
    index += character > 0xffff ? 2 : 1;
    list = cell.b;
  }
}

const raise = control((machine: Machine, _depth: number, raised: Value) => machine.raise(raised), {
  modes: ['lazy'],
});

export const CONTROL_PRIMITIVES: PrimitiveTable = {
  raise,
  raiseIO: raise,
  fail: control((machine: Machine, _depth: number, name: string, message: string) =>
    machine.raise(failure(name, message)),
  ),
  unpackText: pure((text: string) => fromString(text)),
  equalsText: control(equalsText, { modes: ['value', 'lazy'] }),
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
