import type { Meta, Skolem } from '../type.ts';

/**
 * The names that type variables go by in a message, chosen as GHC chooses them so that no two are
 * alike: an unknown type is `a0`, then `a1`; a second rigid `a` is `a1`.
 */
export class VariableNames {
  private readonly names = new Map<Meta | Skolem, string>();
  private readonly taken = new Set<string>();
  /** By stem, the lowest number that may still be free. */
  private readonly counters = new Map<string, number>();
  private readonly outer: VariableNames | null;

  /** What `outer` has named keeps its name. What is named here leaves `outer` as it is. */
  constructor(outer: VariableNames | null = null) {
    this.outer = outer;
  }

  of(variable: Meta | Skolem): string {
    let name = this.known(variable);
    if (name === undefined) {
      name = this.claim(variable.kind === 'meta' ? `${variable.name}0` : variable.name);
      this.names.set(variable, name);
    }
    return name;
  }

  /** Names variables that are bound together. Of two that are spelt alike, both get a number. */
  declare(skolems: readonly Skolem[]): void {
    const fresh = skolems.filter((skolem) => this.known(skolem) === undefined);
    const seen = new Set<string>();
    for (const { name } of fresh) {
      if (seen.has(name)) this.taken.add(name);
      seen.add(name);
    }
    for (const skolem of fresh) this.of(skolem);
  }

  /** Takes a name: the one that is wanted, or else its stem with the next free number. */
  claim(wanted: string): string {
    let name = wanted;
    if (this.isTaken(name)) {
      const stem = wanted.replace(/\d+$/, '');
      let number = this.counter(stem);
      while (this.isTaken(`${stem}${number}`)) number++;
      this.counters.set(stem, number + 1);
      name = `${stem}${number}`;
    }
    this.taken.add(name);
    return name;
  }

  private known(variable: Meta | Skolem): string | undefined {
    return this.names.get(variable) ?? this.outer?.known(variable);
  }

  private isTaken(name: string): boolean {
    return this.taken.has(name) || (this.outer?.isTaken(name) ?? false);
  }

  private counter(stem: string): number {
    return this.counters.get(stem) ?? this.outer?.counter(stem) ?? 1;
  }
}
