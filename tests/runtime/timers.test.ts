import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Timers } from '../../src/haskell/runtime/threads/timers.ts';

test('timers fire by deadline, then in the order set, unless cancelled or not yet due', () => {
  const plans = fc.array(fc.record({ deadline: fc.nat(10), cancelled: fc.boolean() }), {
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(plans, fc.nat(10), (planned, now) => {
    const timers = new Timers();
    const fired = [];
    const set = planned.map((plan, index) => timers.add(plan.deadline, () => fired.push(index)));
    for (const [index, plan] of planned.entries()) if (plan.cancelled) timers.cancel(set[index]);
    timers.fireDue(now);
    const due = [...planned.keys()]
      .filter((index) => !planned[index].cancelled && planned[index].deadline <= now)
      .sort((left, right) => planned[left].deadline - planned[right].deadline);
    expect(fired).toEqual(due);
  });
  fc.assert(property, { seed: 1 });
});
