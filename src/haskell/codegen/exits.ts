/**
 * How a function saves its frame when the stack unwinds. The host throws away a function's machine
 * code whenever it reaches a call that has not run before, and each site unwinds only rarely. So the
 * sites only copy variables, and then share one call: or two, as a wide frame needs a record.
 */
import { packSlots, SLOT_COUNT } from './slots.ts';

const NARROW = 'narrow';
const WIDE = 'wide';

function savedVariables(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `s${index}`);
}

export class Exits {
  /** For each exit that is used, the most variables that a site brings to it. */
  private readonly widths = new Map<string, number>();

  /** What the function must declare. */
  get variables(): string[] {
    return savedVariables(Math.max(0, ...this.widths.values()));
  }

  /** Statements that save a site's live variables, and return. */
  leave(site: number, live: readonly string[]): string {
    const exit = live.length > SLOT_COUNT ? WIDE : NARROW;
    this.widths.set(exit, Math.max(this.widths.get(exit) ?? 0, live.length));
    const copies = live.map((variable, index) => `s${index} = ${variable};`);
    return [`t = ${site};`, ...copies, `break ${exit};`].join(' ');
  }

  /** A function's lines, which never run off their end, followed by the exits that they use. */
  around(body: string[]): string[] {
    let lines = body;
    for (const [exit, width] of this.widths) {
      const saved = exit === WIDE ? packSlots(savedVariables(width)) : savedVariables(width);
      lines = [` ${exit}: {`, ...lines, ' }', ` return save(${['t', ...saved].join(', ')});`];
    }
    return lines;
  }
}
