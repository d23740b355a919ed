/**
 * What travels up the stack. The machine never looks inside it, and the library declares it as
 *
 *     data Raised = Thrown Any | Failed String String | ...
 *
 * `Failed` names an exception that the code which raises it is too low to build.
 */
import { fromString } from './lists.ts';
import { construct } from './values.ts';
import type { Value } from './values.ts';

const FAILED_TAG = 1;

/** `name` is the exception's constructor, such as `DivideByZero` or `PatternMatchFail`. */
export function failure(name: string, message = ''): Value {
  return construct(FAILED_TAG, fromString(name), fromString(message));
}

/** Thrown by a primitive to raise a Haskell exception. It is no `Error`, which would cost a trace. */
export class Raise {
  readonly raised: Value;

  constructor(raised: Value) {
    this.raised = raised;
  }
}
