/**
 * Every lambda and thunk becomes a procedure at the top level, and is given its free variables
 * explicitly. JavaScript's own closures share the variables of a whole scope, which would leak.
 */
import { apply, block, global, ZERO } from '../core/build.ts';
import { freeLocals } from '../core/traverse.ts';
import type { Binding, Expr, Lambda, Local } from '../core/tree.ts';
import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import { Builder, Lowering } from './builder.ts';
import type { Self, Symbols } from './builder.ts';
import { lower, RETURN } from './expressions.ts';
import { isVariable } from './procedure.ts';
import type { Procedure } from './procedure.ts';
import { canRunAhead } from './prospects.ts';
import { receiveSlots, SLOT_COUNT, slotPath } from './slots.ts';
import { runAhead } from './speculation.ts';

/** A function with more free variables than this keeps them in a closure. */
const MOST_LIFTED_VARIABLES = 16;

/** Each takes a frame that the depth does not count, and may be wasted. */
const TURNS_AHEAD = 15;

/** A procedure, and what must be put in the slots of its thunk or closure. */
export interface Code {
  name: string;
  captured: string[];
}

/** The procedures of a definition. One without parameters has the code of a thunk under `name`. */
export function lowerDefinition(symbols: Symbols, id: Id, name: string, body: Expr): Procedure[] {
  const lowering = new Lowering(symbols, textOf(id));
  if (body.kind === 'lambda') lowerLambda(lowering, name, body, id);
  else lowerThunk(lowering, name, body);
  return lowering.procedures;
}

function lowerLambda(
  lowering: Lowering,
  name: string,
  value: Lambda,
  own: Local | Id | null,
): { procedure: Procedure; captured: string[] } {
  const names = value.parameters.map((parameter) => lowering.nameOf(parameter));
  const self: Self | null = own === null ? null : { name: own, parameters: names };
  if (self !== null && canRunAhead(self, value)) self.ahead = lowerAhead(lowering, self, value);
  const builder = new Builder(lowering, self);
  lower(builder, value.body, RETURN);
  const { procedure, needs } = builder.finish(name, true);
  procedure.parameters = names;
  return { procedure, captured: needs.filter((variable) => !names.includes(variable)) };
}

function lowerAhead(lowering: Lowering, self: Self, value: Lambda): Self['ahead'] {
  const name = lowering.symbols.freshName(`${lowering.hint}_ahead`);
  const captured = capturedBy(lowering, value);
  const builder = new Builder(lowering, { ...self, ahead: { name, captured, turns: 'd - 1' } });
  const head = typeof self.name === 'string' ? global(self.name) : self.name;
  runAhead(builder, value.body, apply(head, value.parameters));
  const { procedure } = builder.finish(name, false);
  procedure.parameters = [...captured, ...self.parameters];
  procedure.weight = 0;
  return { name, captured, turns: String(TURNS_AHEAD) };
}

/** `force` has checked the stack already, so a thunk's code has no checkpoint. */
function lowerThunk(lowering: Lowering, name: string, body: Expr): Code {
  const builder = new Builder(lowering, null);
  lower(builder, body, RETURN);
  const { procedure, needs } = builder.finish(name, false);
  Object.assign(procedure, receiveSlots(needs));
  return { name, captured: needs };
}

export function thunkCode({ lowering }: Builder, body: Expr): Code {
  return lowerThunk(lowering, lowering.symbols.freshName(lowering.hint), body);
}

export function closureCode({ lowering }: Builder, value: Lambda, self: Local | null): Code {
  const name = lowering.symbols.freshName(lowering.hint);
  const { procedure, captured: needs } = lowerLambda(lowering, name, value, self);
  const own = self === null ? undefined : lowering.operands.get(self);
  const captured = needs.filter((variable) => variable !== own);
  procedure.prologue = captured.map(
    (each, at) => `${each} = this.${slotPath(at, captured.length)}`,
  );
  if (captured.length < needs.length) procedure.prologue.push(`${own} = this`);
  return { name, captured };
}

function capturedBy(lowering: Lowering, expr: Expr): string[] {
  const names = new Set<string>();
  for (const local of freeLocals(expr)) {
    const lifted = lowering.functions.get(local)?.lifted;
    for (const name of lifted?.captured ?? [lowering.operands.get(local) ?? '']) {
      if (isVariable(name)) names.add(name);
    }
  }
  return [...names];
}

function isOnlyCalled(binding: Binding): binding is Binding & { value: Lambda } {
  return binding.value.kind === 'lambda' && binding.binder.uses === binding.binder.exactCalls;
}

/** Functions that are only ever called need no closures, unless that would make their thunks larger. */
export function liftGroup({ lowering }: Builder, bindings: Binding[]): boolean {
  if (!bindings.every(isOnlyCalled)) return false;
  const captured = capturedBy(lowering, block([{ kind: 'recursive', bindings }], ZERO));
  const fits = ({ binder, value }: Binding & { value: Lambda }): boolean =>
    !binder.insideThunk ||
    captured.length <= 1 ||
    captured.length + value.parameters.length <= SLOT_COUNT;
  if (captured.length > MOST_LIFTED_VARIABLES || !bindings.every(fits)) return false;
  const names = bindings.map(({ binder, value }) => {
    const code = lowering.symbols.freshName(lowering.hint);
    lowering.functions.set(binder, { arity: value.parameters.length, lifted: { code, captured } });
    return code;
  });
  bindings.forEach(({ binder, value }, index) => {
    const { procedure } = lowerLambda(lowering, names[index], value, binder);
    procedure.parameters = [...captured, ...procedure.parameters];
  });
  return true;
}
