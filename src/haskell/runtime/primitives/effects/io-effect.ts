/** The shape of primitives that can fail with an `IOException`, or wait for input. */
import type { Handle } from '../../handles/handle.ts';
import { WouldBlock } from '../../handles/input-buffer.ts';
import { IO_ERROR_TYPES, toIOFailure } from '../../handles/io-failure.ts';
import { fromString } from '../../machine/lists.ts';
import { effect, type ArgumentMode, type Primitive } from '../../machine/primitive.ts';
import { construct, fromNullable, UNIT, type Result, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';

/** The tag of `IOFailed` in Thunkbook.Raise. */
const IO_FAILED = 3;

/** What to raise for something thrown while working on a handle or a path. */
export function ioException(thrown: unknown, location: string, subject: Handle | string): Value {
  const { type, description } = toIOFailure(thrown);
  const isPath = typeof subject === 'string';
  return construct(
    IO_FAILED,
    IO_ERROR_TYPES.indexOf(type),
    fromString(location),
    fromString(description),
    fromNullable(isPath ? null : subject),
    fromNullable(fromString(isPath ? subject : subject.name)),
  );
}

/** `location` names the operation in errors. An operation that returns nothing gives `()`. */
export function onHandle<A, B>(
  location: string,
  operation: (handle: Handle, first: A, second: B) => Value | void,
  modes?: readonly ArgumentMode[],
): Primitive {
  const run = (runtime: Runtime, handle: Handle, first: A, second: B): Result => {
    try {
      return operation(handle, first, second) ?? UNIT;
    } catch (thrown) {
      if (thrown instanceof WouldBlock) return runtime.scheduler.retryWhen(thrown.ready);
      return runtime.machine.raise(ioException(thrown, location, handle));
    }
  };
  return effect(run, { modes });
}

/** Likewise, for a primitive whose first argument is a path. */
export function onPath<A>(
  location: string,
  operation: (runtime: Runtime, path: string, argument: A) => Value | void,
  argumentMode?: ArgumentMode,
): Primitive {
  const run = (runtime: Runtime, path: string, argument: A): Result => {
    try {
      return operation(runtime, path, argument) ?? UNIT;
    } catch (thrown) {
      return runtime.machine.raise(ioException(thrown, location, path));
    }
  };
  return effect(run, { modes: argumentMode ? ['string', argumentMode] : ['string'] });
}
