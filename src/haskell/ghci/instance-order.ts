/** The order in which GHCi lists instances: class by class, as it first met each class. */
import type { ModuleSet } from '../driver/compiled-module.ts';
import { moduleOf, textOf } from '../syntax/name.ts';
import type { InstanceDefinition } from '../types/definitions.ts';

/** As a fresh GHCi comes to them while it loads base. */
const LIBRARY_CLASSES = (
  'Traversable MonadFail Foldable Floating Fractional RealFloat RealFrac Applicative Functor ' +
  'Monad Monoid Semigroup Bounded Enum Integral Num Ord Read Real Show Eq'
).split(' ');

function byName(instances: InstanceDefinition[]): InstanceDefinition[] {
  return instances.toSorted((left, right) => (textOf(left.id) < textOf(right.id) ? -1 : 1));
}

function groupedByClass(instances: InstanceDefinition[]): InstanceDefinition[] {
  const classes = [...new Set(instances.map(({ classId }) => classId))];
  return instances.toSorted(
    (left, right) => classes.indexOf(left.classId) - classes.indexOf(right.classId),
  );
}

/** The number of the input that declared an instance, or null if it is not from the prompt. */
function inputOf({ id }: InstanceDefinition): number | null {
  const number = /^Ghci(\d+)$/.exec(moduleOf(id))?.[1];
  return number === undefined ? null : Number(number);
}

/** Those of the prompt, each input's backwards; then those of files; then those of the libraries. */
export function instancesInOrder(visible: ModuleSet): InstanceDefinition[] {
  const all = [...visible.values()].flatMap(({ definitions }) =>
    [...definitions.instances.values()].flat(),
  );
  const typed = all
    .filter((instance) => inputOf(instance) !== null)
    .reverse()
    .sort((left, right) => (inputOf(left) ?? 0) - (inputOf(right) ?? 0));
  const loaded = all.filter((instance) => instance.span && inputOf(instance) === null);
  const rank = ({ classId }: InstanceDefinition): number =>
    LIBRARY_CLASSES.indexOf(textOf(classId));
  const library = byName(all.filter(({ span }) => !span)).sort(
    (left, right) => rank(left) - rank(right),
  );
  return [...groupedByClass(typed), ...byName(loaded), ...library];
}
