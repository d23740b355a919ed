import { effect, type PrimitiveTable } from '../../machine/primitive.ts';
import { failure, Raise } from '../../machine/raised.ts';
import { fromBoolean, TRUE, UNIT, type Result, type Value } from '../../machine/values.ts';
import type { Runtime } from '../../runtime.ts';
import { publish, Transaction, TVar } from '../../threads/transaction.ts';

/** Raised to leave a transaction. Only the functions of GHC.Conc.Sync catch these two. */
const RETRY = failure('Retry');
const CONFLICT = failure('Conflict');

const unfailing = { fails: false } as const;

/** The steps from which GHC.Conc.Sync builds `atomically`, `orElse` and `catchSTM`. */
export const TRANSACTION_PRIMITIVES: PrimitiveTable = {
  newTVar: effect((_: Runtime, value: Value) => new TVar(value), { ...unfailing, modes: ['lazy'] }),
  readTVarIO: effect((_: Runtime, variable: TVar) => variable.value, unfailing),
  readTVar: effect(
    (runtime: Runtime, variable: TVar) =>
      transactionOf(runtime).read(variable) ?? runtime.machine.raise(CONFLICT),
  ),
  writeTVar: effect(
    (runtime: Runtime, variable: TVar, value: Value) => {
      transactionOf(runtime).write(variable, value);
      return UNIT;
    },
    { modes: ['value', 'lazy'] },
  ),
  setTVarAfter: effect(
    ({ scheduler, transactions }: Runtime, variable: TVar, microseconds: number | bigint) => {
      scheduler.after(Number(microseconds), () => publish(transactions, variable, TRUE));
      return UNIT;
    },
    unfailing,
  ),

  beginTransaction: effect(({ scheduler, machine, transactions }: Runtime) => {
    if (scheduler.current.transaction) return machine.raise(failure('NestedAtomically'));
    scheduler.current.transaction = new Transaction(transactions);
    return UNIT;
  }),
  commitTransaction: effect((runtime: Runtime) => {
    if (!transactionOf(runtime).commit()) return runtime.machine.raise(CONFLICT);
    runtime.scheduler.current.transaction = null;
    return UNIT;
  }),
  leaveTransaction: effect(leaveTransaction),
  retry: effect(({ machine }: Runtime) => machine.raise(RETRY)),
  checkpoint: effect((runtime: Runtime) => transactionOf(runtime).checkpoint()),
  rollBack: effect((runtime: Runtime, checkpoint: number) => {
    transactionOf(runtime).rollBack(checkpoint);
    return UNIT;
  }),
  isRetry: effect((_: Runtime, raised: Value) => fromBoolean(raised === RETRY), unfailing),
  isCatchable: effect((runtime: Runtime, raised: Value) =>
    fromBoolean(raised !== RETRY && raised !== CONFLICT && !transactionOf(runtime).abandoned),
  ),
};

/** A transaction can outlive its log only by way of `unsafePerformIO`. */
function transactionOf({ scheduler }: Runtime): Transaction {
  const { transaction } = scheduler.current;
  if (transaction === null) throw new Raise(failure('NestedAtomically'));
  return transaction;
}

/** Returns when the transaction is to be tried again, and otherwise passes the exception on. */
function leaveTransaction({ scheduler, machine }: Runtime, raised: Value): Result {
  const task = scheduler.current;
  const { transaction } = task;
  task.transaction = null;
  if (transaction === null || (raised !== RETRY && raised !== CONFLICT)) {
    return machine.raise(raised);
  }
  if (raised === CONFLICT || !transaction.isConsistent()) return UNIT;
  return scheduler.block(
    'stm',
    transaction.watch(() => scheduler.wake(task, UNIT)),
  );
}
