import type { SkolemOrigin } from './origin.ts';
import type { Meta, Skolem } from './type.ts';

/** Makes the type variables of one module. */
export class Supply {
  private next = 0;

  meta(name: string, level: number): Meta {
    return { kind: 'meta', unique: this.next++, name, level, solution: null };
  }

  skolem(name: string, level: number, origin: SkolemOrigin): Skolem {
    return { kind: 'skolem', unique: this.next++, name, level, origin };
  }
}
