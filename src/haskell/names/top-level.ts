/** Declares the entities of a module's top level, before any use of them is resolved. */
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  DataInstance,
  Declaration,
} from '../syntax/module-tree.ts';
import { fieldId, globalId } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type { Binding, Fixity, PatternSynonym, ValueDeclaration } from '../syntax/tree.ts';
import type { DeclaredBinding } from './binding-groups.ts';
import { declarePatternBinding } from './bindings.ts';
import { namespaceOf } from './module-interface.ts';
import type { Entity, NameTable } from './module-interface.ts';
import type { Resolver } from './resolver.ts';
import { attachToBinder, bindersByText, collectFixities } from './signatures.ts';
import type { DeclaredFixity } from './signatures.ts';
import { headName } from './types.ts';

type EntityDetails = Omit<Entity, 'id' | 'fixity'>;

export class TopLevel {
  private readonly resolver: Resolver;
  private readonly names: NameTable;
  private readonly fixities: Map<string, DeclaredFixity>;
  private readonly binders: Name[] = [];

  /** `names` is the table, already in the resolver's scope, that receives the entities. */
  constructor(resolver: Resolver, names: NameTable, declarations: readonly Declaration[]) {
    this.resolver = resolver;
    this.names = names;
    this.fixities = collectFixities(resolver, declarations.flatMap(fixityDeclarations));
  }

  /** `span` is what messages give as the place of the declaration. */
  declare(name: Name, details: EntityDetails, span: Span = name.span): void {
    const { resolver, names } = this;
    if (name.qualifier !== null) resolver.report({ kind: 'qualifiedBinder', span, name });
    const entity = this.entityFor(name, details);
    name.id = entity.id;
    const earlier = names
      .all(namespaceOf(entity), name.text)
      .find((other) => this.clash(other, entity));
    if (earlier) {
      const spans = [names.spanOf(earlier) ?? span, span].sort((a, b) => a.start - b.start);
      resolver.report({
        kind: 'multipleDeclarations',
        sort: entity.sort,
        span: spans[1],
        text: name.text,
        spans,
      });
      return;
    }
    const fixity = this.fixities.get(name.text)?.fixity;
    if (fixity) {
      entity.fixity = fixity;
      resolver.fixities[namespaceOf(entity)].set(entity.id, fixity);
    }
    names.add(entity, span);
    this.binders.push(name);
  }

  /** Declares all but the value bindings. */
  declareTypes(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) {
      if ('head' in declaration) {
        this.declare(declaration.head.name, { sort: 'type' }, declaration.span);
      }
      if (declaration.kind === 'data') {
        this.declareConstructors(declaration.constructors, declaration.head.name.id);
      } else if (declaration.kind === 'class') {
        this.declareMembers(declaration);
      } else if (declaration.kind === 'primitive') {
        this.declare(declaration.name, { sort: 'variable' });
      }
    }
    for (const instance of declarations.flatMap(dataInstances)) this.declareDataInstance(instance);
  }

  /** Pattern bindings come last, because their patterns may use what the others declare. */
  declareBindings(bindings: readonly Binding[]): DeclaredBinding[] {
    const declareVariable = (name: Name): void => this.declare(name, { sort: 'variable' });
    const binders = bindings.map((binding) => {
      if (binding.kind === 'pattern') return [];
      if (binding.kind === 'patternSynonym') return this.declarePatternSynonym(binding);
      declareVariable(binding.name);
      return [binding.name];
    });
    return bindings.map((binding, index) =>
      binding.kind === 'pattern'
        ? declarePatternBinding(this.resolver, binding, declareVariable)
        : { binding, binders: binders[index], uses: new Set() },
    );
  }

  /** Attaches each fixity declaration to its operator, once all have been declared. */
  resolveFixities(): Map<Id, Fixity> {
    const binders = bindersByText(this.binders);
    const fixities = new Map<Id, Fixity>();
    for (const { name, fixity } of this.fixities.values()) {
      attachToBinder(this.resolver, name, 'fixity', binders);
      fixities.set(name.id, fixity);
    }
    return fixities;
  }

  private entityFor({ text }: Name, details: EntityDetails): Entity {
    const { extensions, moduleName } = this.resolver;
    const labelOnly = !extensions.has('FieldSelectors');
    const mayShare = labelOnly || extensions.has('DuplicateRecordFields');
    if (details.sort !== 'field' || details.parent === undefined || !mayShare) {
      return { id: globalId(moduleName, text), ...details };
    }
    return {
      id: fieldId(moduleName, text, details.parent),
      ...details,
      ...(labelOnly && { labelOnly }),
    };
  }

  /** Whether two entities of one name cannot both be declared. */
  private clash(first: Entity, second: Entity): boolean {
    if (first.id === second.id) return true;
    const bothFields = first.sort === 'field' && second.sort === 'field';
    if (bothFields) return !this.resolver.extensions.has('DuplicateRecordFields');
    return !first.labelOnly && !second.labelOnly;
  }

  private declareConstructors(constructors: ConstructorDeclaration[], parent: Id): void {
    /** Several constructors of one type may have the same field. */
    const shared = new Map<string, Id>();
    for (const { name, fields, form, span } of constructors) {
      const labels = fields.flatMap((field) => field.label ?? []);
      for (const label of labels) {
        const id = shared.get(label.text);
        if (id === undefined) this.declare(label, { sort: 'field', parent });
        else label.id = id;
      }
      for (const label of labels) shared.set(label.text, label.id);
      const record = form === 'record' ? { fields: labels.map((label) => label.id) } : {};
      this.declare(name, { sort: 'constructor', parent, ...record }, span);
    }
  }

  private declareMembers({ head, families, body }: ClassDeclaration): void {
    const parent = head.name.id;
    for (const family of families) {
      this.declare(family.head.name, { sort: 'type', parent }, family.span);
    }
    for (const declaration of body.declarations) {
      if (declaration.kind !== 'signature' || declaration.sort !== 'value') continue;
      for (const name of declaration.names) {
        this.declare(name, { sort: 'variable', parent }, declaration.span);
      }
    }
  }

  /** A family that is not in scope is reported later, with the rest of the instance. */
  private declareDataInstance({ left, constructors }: DataInstance): void {
    const name = headName(left.type);
    const family = name && this.resolver.meanings(name, 'type').at(0);
    this.declareConstructors(constructors, family?.entity.id ?? '');
  }

  private declarePatternSynonym(synonym: PatternSynonym): Name[] {
    const selectors =
      synonym.form === 'record' ? synonym.parameters.map((name) => ({ ...name })) : [];
    for (const selector of selectors) this.declare(selector, { sort: 'field' });
    synonym.selectors = selectors.map((selector) => selector.id);
    const record = synonym.form === 'record' ? { fields: synonym.selectors } : {};
    this.declare(synonym.name, { sort: 'patternSynonym', ...record }, synonym.span);
    return [synonym.name, ...selectors];
  }
}

/** A class may give its methods their fixities (Report 4.4.2). */
function fixityDeclarations(declaration: Declaration): ValueDeclaration[] {
  if (declaration.kind === 'class') return declaration.body.declarations;
  return declaration.kind === 'fixity' ? [declaration] : [];
}

function dataInstances(declaration: Declaration): DataInstance[] {
  if (declaration.kind === 'instance') return declaration.familyInstances.flatMap(dataInstances);
  return declaration.kind === 'dataInstance' ? [declaration] : [];
}
