/** What name resolution finds wrong, as data. `diagnostics/names/` words it. */
import type { ListItem } from '../syntax/module-tree.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type {
  Expression,
  Fixity,
  FixityDeclaration,
  PatternBinding,
  Statement,
} from '../syntax/tree.ts';
import type { TypeSyntax } from '../syntax/type-tree.ts';
import type { VisibleLocals } from './local-scope.ts';
import type { Entity } from './module-interface.ts';
import type { Meaning } from './module-scope.ts';

/** What a name was meant to be, going by where it stands. */
export type NameRole = 'variable' | 'constructor' | 'field' | 'type' | 'typeVariable';

export type StatementBlock = 'do' | 'mdo' | 'comprehension' | 'guard' | 'interactive';

/** What a row of patterns belongs to. */
export type PatternOwner =
  | { kind: 'function'; name: Name }
  | { kind: 'statement'; block: StatementBlock }
  | { kind: 'lambda' | 'case' | 'lambdaCase' | 'lambdaCases' | 'patternSynonym' };

/** A declaration that says something of a name that another declaration binds. */
export type SignatureSort =
  'value' | 'patternSynonym' | 'method' | 'default' | 'kind' | 'fixity' | 'inline' | 'noInline';

/** An operator in a precedence error. Prefix minus has no name. */
export interface OperatorUse {
  name: Name | null;
  fixity: Fixity;
}

export type RecordUse = 'construction' | 'pattern' | 'update';

export type NameProblem = { span: Span } & (
  | { kind: 'notice'; meaning: Meaning }
  | { kind: 'notACommand' | 'strayCommand'; expression: Expression }
  | { kind: 'notInScope'; name: Name; role: NameRole; locals: VisibleLocals }
  | { kind: 'ambiguous'; name: Name; meanings: Meaning[] }
  /** At the top level. */
  | { kind: 'multipleDeclarations'; text: string; sort: Entity['sort']; spans: Span[] }
  /** In one group of local bindings, patterns, type variables or methods. */
  | { kind: 'conflictingDefinitions'; text: string; spans: Span[]; owner: PatternOwner | null }
  | { kind: 'duplicateSignature'; text: string; sort: SignatureSort; spans: Span[] }
  | { kind: 'duplicateFixity'; text: string; other: Span }
  | { kind: 'duplicateField'; label: Name; use: RecordUse }
  | { kind: 'duplicateParallelBinding'; text: string }
  /** `bound` are the names that the signature could have been for. */
  | { kind: 'missingBinding'; name: Name; sort: SignatureSort; bound: Name[]; elsewhere: boolean }
  | { kind: 'notAMember'; name: Name; member: 'method' | 'associated type'; className: Name }
  | { kind: 'qualifiedBinder'; name: Name }
  | { kind: 'patternBindingAsMethod'; binding: PatternBinding; owner: 'class' | 'instance' }
  | { kind: 'localPatternSynonym'; name: Name }
  | { kind: 'misplacedFixity'; declaration: FixityDeclaration }
  | { kind: 'needsDataKinds'; type: TypeSyntax }
  | { kind: 'wildcardWithoutFields'; constructor: Name }
  | { kind: 'mixedOperators'; left: OperatorUse; right: OperatorUse }
  | { kind: 'badSection'; section: Expression; operator: OperatorUse; operand: OperatorUse }
  | { kind: 'emptyBlock'; block: StatementBlock }
  | { kind: 'badLastStatement'; block: StatementBlock; statement: Statement }
  /** `exported` is what the module does export. */
  | { kind: 'notExported'; module: string; item: ListItem; exported: Entity[] }
  | { kind: 'constructorImportedAlone'; module: string; name: Name; parent: Id }
  | { kind: 'moduleNotImported'; module: string }
  | { kind: 'wrongParent'; item: ListItem; parent: Name; member: Entity }
  | { kind: 'conflictingExports'; exports: { item: ListItem; meaning: Meaning }[] }
  | { kind: 'noMain'; module: string; reason: 'undefined' | 'unexported' }
  /** -Wname-shadowing. `hidden` is a local binder, or top-level entities. */
  | { kind: 'shadowing'; name: Name; hidden: Name | Meaning[] }
);

export function byPosition(left: NameProblem, right: NameProblem): number {
  return left.span.start - right.span.start;
}
