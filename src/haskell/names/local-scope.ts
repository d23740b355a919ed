import type { Name } from '../syntax/name.ts';

/** The binders in scope at some place, innermost first. It never changes, so it may be kept. */
export type VisibleLocals = {
  binder: Name;
  /** The binder of the same name that this one hides. */
  hidden: Name | undefined;
  outer: VisibleLocals;
} | null;

/** Both local scopes at one moment. */
export interface ScopeMark {
  variables: VisibleLocals;
  typeVariables: VisibleLocals;
}

/** Local variables or type variables. Entering, leaving and looking up each take constant time. */
export class LocalScope {
  visible: VisibleLocals = null;
  private readonly byText = new Map<string, Name | undefined>();

  get(text: string): Name | undefined {
    return this.byText.get(text);
  }

  add(binder: Name): void {
    this.visible = { binder, hidden: this.byText.get(binder.text), outer: this.visible };
    this.byText.set(binder.text, binder);
  }

  /** Runs `action` as if it were at an earlier value of `visible`. */
  seeingOnly<Result>(earlier: VisibleLocals, action: () => Result): Result {
    const { visible } = this;
    this.restore(earlier);
    const result = action();
    for (const binder of bindersSince(earlier, visible)) this.byText.set(binder.text, binder);
    this.visible = visible;
    return result;
  }

  /** Goes back to an earlier value of `visible`. */
  restore(earlier: VisibleLocals): void {
    while (this.visible && this.visible !== earlier) {
      this.byText.set(this.visible.binder.text, this.visible.hidden);
      this.visible = this.visible.outer;
    }
  }
}

/** The binders that were added between two moments, in order. */
export function bindersSince(earlier: VisibleLocals, later: VisibleLocals): Name[] {
  const binders: Name[] = [];
  for (let link = later; link && link !== earlier; link = link.outer) binders.push(link.binder);
  return binders.reverse();
}
