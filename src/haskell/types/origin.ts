/** Where rigid variables, assumptions and constraints come from: the stuff of error messages. */
import type { Id, Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type {
  Clause,
  Expression,
  Literal,
  Pattern,
  PatternBinding,
  Statement,
} from '../syntax/tree.ts';
import type { ConstructorDefinition, InstanceDefinition } from './definitions.ts';
import type { Type } from './type.ts';

/** What bound a rigid type variable, or gave an assumption. */
export type SkolemOrigin = { span: Span } & (
  | { kind: 'signature'; name: string; type: Type; isInferred?: boolean }
  | { kind: 'annotation'; type: Type }
  /** An argument of a higher-rank function. */
  | { kind: 'expected'; type: Type }
  | { kind: 'inferred'; bindings: { name: string; type: Type }[] }
  | { kind: 'constructor'; id: Id; type: Type }
  | { kind: 'instance' }
  /** A binding of implicit parameters. */
  | { kind: 'implicit' }
  | { kind: 'deriving'; head: Type }
  | { kind: 'class'; id: Id }
  /** A kind variable, or a parameter, of the declaration of a type. */
  | { kind: 'declaration'; name: string }
);

/** Why a class constraint is wanted. */
export type ConstraintOrigin =
  | { kind: 'use'; name: Name }
  | { kind: 'literal'; literal: Literal }
  | { kind: 'negation' }
  /** The operator of `(x +)`. */
  | { kind: 'section' }
  | { kind: 'range'; expression: Expression }
  | { kind: 'doStatement' }
  | { kind: 'failablePattern'; pattern: Pattern }
  /** An `if` under RebindableSyntax. */
  | { kind: 'if' }
  /** A match on a pattern synonym. */
  | { kind: 'pattern' }
  | { kind: 'annotation' }
  | { kind: 'recordUpdate' }
  | { kind: 'superclasses' }
  /** The methods that newtype or via deriving borrows. */
  | { kind: 'deriving' }
  | { kind: 'defaultDeclaration' }
  /** The use of one polymorphic type at another: an ambiguity check, or an instance signature. */
  | { kind: 'signature'; name: string }
  /** What the signature of a pattern synonym says that a match provides. */
  | { kind: 'provided'; name: string };

/** Why two types must be equal. */
export type EqualityOrigin =
  /** Something has the type `actual`, in a place that expects `expected`. */
  | { kind: 'types'; actual: Type; expected: Type }
  /** A constraint `a ~ b` or `Coercible a b`. */
  | { kind: 'constraint'; origin: ConstraintOrigin }
  /** A functional dependency between a wanted constraint and an instance or another constraint. */
  | {
      kind: 'dependency';
      constraint: Type;
      origin: ConstraintOrigin;
      other:
        { kind: 'instance'; instance: InstanceDefinition } | { kind: 'constraint'; type: Type };
    };

export type StatementFlavour = 'do' | 'mdo' | 'comprehension' | 'guard' | 'interactive';

/** What a list of clauses belongs to. */
export type MatchOwner =
  | { kind: 'function'; name: Name }
  | { kind: 'case' }
  | { kind: 'lambda'; expression: Expression }
  | { kind: 'lambdaCase'; expression: Expression; plural: boolean }
  | { kind: 'multiIf' }
  | { kind: 'patternBinding' };

/** One step of the way from a declaration down to a fault: a line such as "In the expression: …". */
export type Frame =
  | { kind: 'expression'; expression: Expression }
  /** `position` counts from 1. For an operator, `head` is the operator. */
  | { kind: 'argument'; head: Expression; argument: Expression; position: number }
  /** For a guard, `owner` is what it guards. */
  | { kind: 'statement'; flavour: StatementFlavour; statement: Statement; owner?: MatchOwner }
  | { kind: 'clause'; owner: MatchOwner; clause: Clause }
  | { kind: 'patternBinding'; binding: PatternBinding }
  | { kind: 'pattern'; pattern: Pattern }
  | { kind: 'field'; label: Name }
  /** `constructors` are those that have all the updated fields. */
  | { kind: 'update'; labels: Name[]; constructors: ConstructorDefinition[] }
  | { kind: 'instance'; head: Type; derived: boolean }
  | { kind: 'patternSynonym'; name: Name }
  | { kind: 'main' }
  /** "In the ambiguity check for ‘f’", then its signature. `classId` is for a method. */
  | { kind: 'ambiguityCheck'; name: string; type: Type; classId?: Id; isInferred?: boolean }
  /** "When checking that instance signature for ‘f’ is more general than its signature in the class" */
  | { kind: 'instanceSignature'; name: string; declared: Type; required: Type }
  /** "When checking that the inferred type f :: … is as general as its signature" */
  | { kind: 'inferredType'; name: string; inferred: Type; declared: Type }
  /** "When checking that the pattern signature: … fits the type of its context: …" */
  | { kind: 'patternSignature'; declared: Type; context: Type }
  /**
   * The result of applying `head` to `count` arguments meets its context. It gives a line only if
   * the two differ in their number of arrows: "Probable cause: ‘f’ is applied to too few arguments".
   */
  | { kind: 'result'; head: Expression; count: number; actual: Type; expected: Type }
  /** "The function ‘f’ is applied to two value arguments, but its type … has only one" */
  | { kind: 'applied'; head: Expression; count: number; type: Type }
  /** "The equation(s) for ‘f’ have two value arguments, but its type … has only one" */
  | { kind: 'parameters'; owner: MatchOwner; equations: number; count: number; type: Type };

/** An immutable list, innermost first. */
export type Chain<Item> = { item: Item; outer: Chain<Item> } | null;

/** A variable that is bound round a place: a candidate for "Relevant bindings include". */
export interface EnclosingBinding {
  name: Name;
  type: Type;
}

/** Where a constraint arose. */
export interface Site {
  span: Span;
  frames: Chain<Frame>;
  bindings: Chain<EnclosingBinding>;
}

export function chainItems<Item>(chain: Chain<Item>): Item[] {
  const items: Item[] = [];
  for (let link = chain; link; link = link.outer) items.push(link.item);
  return items;
}
