import { moduleOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import { builtinConstructor, builtinType } from './builtin.ts';
import { emptyDefinitions } from './definitions.ts';
import type {
  ClassDefinition,
  ConstructorDefinition,
  Definitions,
  EquationDefinition,
  InstanceDefinition,
  TypeDefinition,
  ValueDefinition,
} from './definitions.ts';

function append<Item>(table: Map<Id, Item[]>, key: Id, item: Item): void {
  table.set(key, [...(table.get(key) ?? []), item]);
}

/** The definitions that a module can see: its own, and those of all that it imports, however indirectly. */
export class Environment {
  /** Grows as the module is checked. */
  readonly own: Definitions = emptyDefinitions();
  readonly moduleName: string;
  private readonly modules: ReadonlyMap<string, Definitions>;
  private readonly builtins: Definitions = emptyDefinitions();
  private readonly instanceCache = new Map<Id, InstanceDefinition[]>();

  constructor(moduleName: string, imported: ReadonlyMap<string, Definitions>) {
    this.moduleName = moduleName;
    this.modules = new Map([...imported, [moduleName, this.own]]);
  }

  value(id: Id): ValueDefinition | undefined {
    return this.modules.get(moduleOf(id))?.values.get(id);
  }

  dataConstructor(id: Id): ConstructorDefinition | undefined {
    const found = this.modules.get(moduleOf(id))?.constructors.get(id);
    return found ?? remember(this.builtins.constructors, id, builtinConstructor);
  }

  type(id: Id): TypeDefinition | undefined {
    const found = this.modules.get(moduleOf(id))?.types.get(id);
    return found ?? remember(this.builtins.types, id, builtinType);
  }

  class(id: Id): ClassDefinition | undefined {
    const found = this.type(id);
    return found?.kind === 'class' ? found : undefined;
  }

  instances(classId: Id): InstanceDefinition[] {
    let found = this.instanceCache.get(classId);
    if (!found) {
      found = [...this.modules.values()].flatMap((module) => module.instances.get(classId) ?? []);
      this.instanceCache.set(classId, found);
    }
    return found;
  }

  /** The equations of a type family, open or closed. */
  equations(familyId: Id): EquationDefinition[] {
    const family = this.type(familyId);
    if (family?.kind === 'family' && family.equations) return family.equations;
    return [...this.modules.values()].flatMap((module) => module.equations.get(familyId) ?? []);
  }

  addInstance(instance: InstanceDefinition): void {
    append(this.own.instances, instance.classId, instance);
    this.instanceCache.delete(instance.classId);
  }

  addEquation(familyId: Id, equation: EquationDefinition): void {
    append(this.own.equations, familyId, equation);
  }
}

function remember<Item>(
  table: Map<Id, Item>,
  id: Id,
  make: (id: Id) => Item | undefined,
): Item | undefined {
  const item = table.get(id) ?? make(id);
  if (item) table.set(id, item);
  return item;
}
