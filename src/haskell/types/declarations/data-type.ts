import type { DerivingClause } from '../../syntax/module-tree.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Parent } from './constructors.ts';
import type { Place } from './problems.ts';

/** A data type, a newtype or an instance of a data family, as deriving sees it. */
export interface DataType extends Parent {
  id: Id;
  isNewtype: boolean;
  constructors: ConstructorDefinition[];
}

/** One that this module declares. */
export interface DeclaredDataType extends DataType {
  span: Span;
  place: Place;
  deriving: DerivingClause[];
}
