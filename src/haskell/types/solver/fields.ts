/** `HasField`, which the compiler solves for each field of a record that is in scope. */
import { textOf } from '../../syntax/name.ts';
import type { Term } from '../elaborated.ts';
import { variable } from '../terms.ts';
import { someType, substitute } from '../traverse.ts';
import { expand, functionType, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import type { ClassWanted, Wanted } from './constraints.ts';
import type { Solver } from './solver.ts';

function fieldNamed(solver: Solver, record: Type, text: string): string | undefined {
  const { environment } = solver;
  const definition = environment.type(headId(record) ?? '');
  return (definition?.kind === 'data' ? definition.constructors : [])
    .flatMap((id) => environment.dataConstructor(id)?.fields ?? [])
    .flatMap(({ label }) => label ?? [])
    .find((label) => textOf(label) === text && solver.isValueInScope(label));
}

/** Gives null if there is no such field, or if its type is polymorphic or existential. */
export function solveHasField(solver: Solver, level: number, wanted: ClassWanted): Wanted[] | null {
  const [name, record, field] = splitApplication(wanted.constraint).arguments.map(expand);
  const label = name.kind === 'literal' ? fieldNamed(solver, record, name.value) : undefined;
  const selector = label === undefined ? undefined : solver.environment.value(label);
  if (label === undefined || !selector || selector.unusable) return null;
  const outer = expand(selector.type);
  const { binders, body } = outer.kind === 'forall' ? outer : { binders: [], body: outer };
  if (someType(body, (part) => part.kind === 'forall')) return null;
  const metas = new Map(binders.map(({ name }) => [name, solver.supply.meta(name, level)]));
  const getter: Term = variable(label);
  wanted.slot.evidence = { kind: 'record', fields: [getter] };
  return [
    {
      kind: 'equality',
      role: 'nominal',
      actual: substitute(body, metas),
      expected: functionType([record], field),
      origin: { kind: 'constraint', origin: wanted.origin },
      site: wanted.site,
    },
  ];
}
