/**
 * ImpredicativeTypes, after Serrano and others, "A Quick Look at Impredicativity". A meta stands for
 * a polytype only where a call's own arguments or result say so outright, before any is checked.
 */
import type { Expression } from '../../syntax/tree.ts';
import { decompose } from '../solver/unify.ts';
import { metasOf, someType, substitute } from '../traverse.ts';
import { expand } from '../type.ts';
import type { Meta, Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { freshSubstitution } from './polymorphism.ts';
import { splitSpine } from './spine.ts';

function holdsForall(type: Type): boolean {
  return someType(
    type,
    (part) => part.kind === 'forall' || (part.kind === 'synonym' && holdsForall(part.expansion)),
  );
}

/** What is learnt of the variables of one call, which alone may become polytypes. */
export class QuickLook {
  private readonly checker: Checker;
  private readonly firstUnique: number;

  constructor(checker: Checker) {
    this.checker = checker;
    this.firstUnique = checker.meta().unique;
  }

  /** A bare meta could be either a polymorphic argument's type or an instance of it, so it waits. */
  atArgument(argument: Expression, parameter: Type): void {
    const type = this.typeOf(argument);
    if (!type) return;
    const isOpen = [...metasOf([type])].some((meta) => this.owns(meta));
    if (expand(parameter).kind !== 'meta' || !isOpen) this.match(parameter, type);
  }

  match(leftType: Type, rightType: Type): void {
    const [left, right] = [expand(leftType), expand(rightType)];
    if (this.solve(left, rightType) || this.solve(right, leftType)) return;
    for (const [first, second] of decompose(left, right) ?? []) this.match(first, second);
  }

  private owns(meta: Meta): boolean {
    return meta.unique > this.firstUnique;
  }

  private solve(meta: Type, type: Type): boolean {
    if (meta.kind !== 'meta' || !this.owns(meta)) return false;
    if (!holdsForall(type) || metasOf([type]).has(meta)) return false;
    meta.solution = type;
    return true;
  }

  private opened(type: Type): Type {
    const outer = expand(type);
    if (outer.kind !== 'forall') return type;
    const names = outer.binders.map(({ name }) => name);
    return this.opened(substitute(outer.body, freshSubstitution(this.checker, names)));
  }

  /** The type of a name that is applied to some values, as far as a look at them tells. */
  private typeOf(expression: Expression): Type | null {
    const { checker } = this;
    const { head, arguments: given } = splitSpine(checker, expression);
    if (head.kind !== 'variable' && head.kind !== 'constructor') return null;
    const { id } = head.name;
    let type = this.opened(checker.dataConstructor(id)?.type ?? checker.typeOfValue(id));
    for (const argument of given) {
      const arrow = expand(type);
      if (argument.kind !== 'value' || arrow.kind !== 'function') return null;
      this.atArgument(argument.expression, arrow.from);
      type = this.opened(arrow.to);
    }
    return type;
  }
}
