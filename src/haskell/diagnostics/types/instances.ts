/** Lists of instances, as they follow an ambiguous or overlapping constraint. */
import { homeOf } from '../../names/home-module.ts';
import { KNOWN_TYPES, tupleSize } from '../../names/known.ts';
import { hang, hsep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import type { Id } from '../../syntax/name.ts';
import type { InstanceDefinition } from '../../types/definitions.ts';
import { someType } from '../../types/traverse.ts';
import { classConstraint, forallType, headId } from '../../types/type.ts';
import { forCount, spokenNumber } from '../message.ts';
import { describeStart } from '../names/provenance.ts';
import type { Wording } from './wording.ts';

const MOST_INSTANCES = 3;

/** The types whose instances GHC gives as its examples, where they exist. */
const USUAL_EXAMPLES: readonly (Id | null)[] = [
  KNOWN_TYPES.io,
  'GHC.Types:Ordering',
  KNOWN_TYPES.maybe,
  KNOWN_TYPES.integer,
  KNOWN_TYPES.double,
];

export function describeInstance(instance: InstanceDefinition, wording: Wording): Document {
  const { classId, context, overlap, span, id } = instance;
  const type = forallType([], context, classConstraint(classId, ...instance.arguments));
  const place = span ? `at ${describeStart(wording.file, span)}` : `in ‘${homeOf(id)}’`;
  const head = hsep([
    'instance',
    overlap ? `[${overlap}]` : '',
    wording.printer.independent().type(type),
  ]);
  return hang(head, 2, `-- Defined ${place}`);
}

function mentionsOnlyTypesInScope(instance: InstanceDefinition, { scope }: Wording): boolean {
  const isBuiltIn = (id: Id): boolean =>
    id === KNOWN_TYPES.list || id === KNOWN_TYPES.arrow || tupleSize(id) !== null;
  return !instance.arguments.some((type) =>
    someType(
      type,
      (part) => part.kind === 'constructor' && !isBuiltIn(part.id) && !scope.find('type', part.id),
    ),
  );
}

function prominence({ arguments: types }: InstanceDefinition): number {
  const position = types.length > 0 ? USUAL_EXAMPLES.indexOf(headId(types[0])) : -1;
  return position < 0 ? USUAL_EXAMPLES.length : position;
}

/** A few of the instances that might apply, and a count of the rest. */
export function potentialInstances(
  instances: readonly InstanceDefinition[],
  wording: Wording,
): Document {
  if (instances.length === 0) return '';
  const inScope = instances
    .filter((instance) => mentionsOnlyTypesInScope(instance, wording))
    .sort((left, right) => prominence(left) - prominence(right));
  const shown = inScope.length <= MOST_INSTANCES ? inScope : inScope.slice(0, MOST_INSTANCES - 1);
  const others = inScope.length - shown.length;
  const hidden = instances.length - inScope.length;
  const outOfScope = `${spokenNumber(hidden)} ${forCount(hidden, 'instance')} involving out-of-scope types`;
  const lines = [
    ...shown.map((instance) => describeInstance(instance, wording)),
    others > 0 ? `...plus ${spokenNumber(others)} ${forCount(others, 'other')}` : '',
    hidden > 0 ? `${shown.length > 0 ? '...plus ' : ''}${outOfScope}` : '',
    others + hidden > 0 ? '(use -fprint-potential-instances to see them all)' : '',
  ];
  return hang(`Potentially matching ${forCount(instances.length, 'instance')}:`, 2, vcat(lines));
}
