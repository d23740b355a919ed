/** Prints entities as the declarations that `:info` and `:browse` show. */
import { environmentOf } from '../driver/environment.ts';
import type { Progress } from '../driver/phases.ts';
import { isSymbolic } from '../syntax/lexer/characters.ts';
import { KNOWN_TYPES } from '../names/known.ts';
import type { Entity } from '../names/module-interface.ts';
import { braces, hang, hcat, hsep, nest, punctuate, sep, vcat } from '../syntax/document.ts';
import type { Document } from '../syntax/document.ts';
import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { Span } from '../syntax/span.ts';
import type {
  ClassDefinition,
  ConstructorDefinition,
  DataDefinition,
  EquationDefinition,
  FamilyDefinition,
  FieldDefinition,
  InstanceDefinition,
  SynonymDefinition,
  TypeDefinition,
} from '../types/definitions.ts';
import type { Environment } from '../types/environment.ts';
import { TypePrinter } from '../types/printer.ts';
import {
  applyTypes,
  constructorType,
  forallType,
  functionType,
  splitFunction,
} from '../types/type.ts';
import type { Type } from '../types/type.ts';

const ELLIPSIS = '...';

/** Which members of a type or class to show. Null shows them all. */
type Focus = Id | null;

/** Puts one ellipsis for each run of items that are left out. */
function trimmed(items: (Document | null)[]): Document[] {
  return items
    .filter((item, index) => item !== null || index === 0 || items[index - 1] !== null)
    .map((item) => item ?? ELLIPSIS);
}

export function byName(entities: readonly Entity[]): Entity[] {
  return entities.toSorted((left, right) => (textOf(left.id) < textOf(right.id) ? -1 : 1));
}

export class Describer {
  private readonly environment: Environment;
  private readonly printer: TypePrinter;

  constructor(progress: Progress) {
    this.environment = environmentOf(progress);
    this.printer = new TypePrinter({
      scope: progress.resolution.scope,
      environment: this.environment,
    });
  }

  /** Where an entity is declared, unless that is in a library. */
  spanOf({ id, sort }: Entity): Span | undefined {
    const { environment } = this;
    if (sort === 'type') return environment.type(id)?.span;
    return (environment.value(id) ?? environment.dataConstructor(id))?.span;
  }

  /** Each entity once: a member is shown inside its type or class if that is listed too. */
  listing(entities: readonly Entity[]): Document {
    const types = new Set(entities.filter(({ sort }) => sort === 'type').map(({ id }) => id));
    const outermost = entities.filter(({ parent }) => parent === undefined || !types.has(parent));
    return vcat(outermost.map((entity) => this.entity(entity)));
  }

  entity({ id, sort, parent }: Entity): Document {
    if (sort === 'patternSynonym') {
      const type = this.environment.dataConstructor(id)?.type;
      return type ? hsep(['pattern', this.signature(id, type)]) : '';
    }
    const owner = this.environment.type(sort === 'type' ? id : (parent ?? ''));
    if (owner !== undefined) return this.declaration(owner, sort === 'type' ? null : id);
    const value = this.environment.value(id) ?? this.environment.dataConstructor(id);
    return value ? this.signature(id, value.type) : '';
  }

  instance({ classId, context, arguments: types }: InstanceDefinition, mark: string): Document {
    const head = applyTypes(constructorType(classId), types);
    return hsep(['instance', mark, this.printer.type(forallType([], context, head))]);
  }

  equation(family: Id, { left, right }: EquationDefinition): Document {
    const applied = this.printer.type(applyTypes(constructorType(family), left));
    return hang(applied, 2, hsep(['=', this.printer.type(right)]));
  }

  private signature(id: Id, type: Type): Document {
    return hang(
      hsep([this.printer.prefixName(id, 'value'), '::']),
      2,
      this.printer.signature(type),
    );
  }

  private declaration(definition: TypeDefinition, focus: Focus): Document {
    const name =
      definition.id === KNOWN_TYPES.list ? 'List' : this.printer.prefixName(definition.id);
    const kind = hang(hsep(['type', name, '::']), 2, this.printer.type(definition.ownKind));
    return vcat([kind, this.body(definition, hsep([name, ...definition.parameters]), focus)]);
  }

  private body(definition: TypeDefinition, head: Document, focus: Focus): Document {
    switch (definition.kind) {
      case 'data':
        return this.dataType(definition, head, focus);
      case 'synonym':
        return this.synonym(definition, head);
      case 'family':
        return this.family(definition, head);
      case 'class':
        return this.class(definition, head, focus);
    }
  }

  /** A synonym that still takes arguments is shown with its kind. */
  private synonym({ type, ownKind, parameters }: SynonymDefinition, head: Document): Document {
    const kind = splitFunction(ownKind.kind === 'forall' ? ownKind.body : ownKind);
    const remaining = kind.parameters.slice(parameters.length);
    const annotation =
      remaining.length > 0 ? ['::', this.printer.type(functionType(remaining, kind.result))] : [];
    return hang(hsep(['type', head, '=']), 2, hsep([this.printer.type(type), ...annotation]));
  }

  private family({ id, sort, equations }: FamilyDefinition, head: Document): Document {
    const opening = hsep([sort, 'family', head, equations === null ? '' : 'where']);
    return vcat([opening, nest(4, vcat((equations ?? []).map((each) => this.equation(id, each))))]);
  }

  private dataType(definition: DataDefinition, head: Document, focus: Focus): Document {
    const opening = hsep([definition.isNewtype ? 'newtype' : 'data', head]);
    const constructors = definition.constructors.flatMap(
      (id) => this.environment.dataConstructor(id) ?? [],
    );
    const isGadt = constructors.some(({ equalities }) => equalities.length > 0);
    const shown = trimmed(
      constructors.map((constructor) => {
        const { id, fields, type } = constructor;
        if (focus !== null && id !== focus && !fields.some(({ label }) => label === focus))
          return null;
        return isGadt ? this.signature(id, type) : this.alternative(constructor, focus);
      }),
    );
    if (isGadt) return vcat([hsep([opening, 'where']), nest(2, vcat(shown))]);
    return hang(opening, 2, sep(shown.map((each, index) => hsep([index > 0 ? '|' : '=', each]))));
  }

  private alternative(constructor: ConstructorDefinition, focus: Focus): Document {
    const { existentials, context } = constructor;
    return sep([
      existentials.length > 0 ? `forall ${existentials.join(' ')}.` : '',
      context.length > 0 ? hsep([this.printer.context(context), '=>']) : '',
      this.fields(constructor, focus === constructor.id ? null : focus),
    ]);
  }

  private fields({ id, form, fields }: ConstructorDefinition, focus: Focus): Document {
    const name = this.printer.prefixName(id, 'value');
    if (form === 'prefix') return hsep([name, sep(fields.map((field) => this.field(field)))]);
    if (form === 'infix') {
      const bare = this.printer.name(id, 'value');
      const operator = isSymbolic(textOf(id)) ? bare : `\`${bare}\``;
      return sep([this.field(fields[0]), operator, this.field(fields[1])]);
    }
    const labelled = fields.map((field) => {
      if (field.label === null || (focus !== null && field.label !== focus)) return null;
      const type = field.strict ? this.field(field) : this.printer.type(field.type);
      return hsep([this.printer.prefixName(field.label, 'value'), '::', type]);
    });
    return hsep([name, braces(sep(punctuate(',', trimmed(labelled))))]);
  }

  private field({ strict, type }: FieldDefinition): Document {
    return hcat([strict ? '!' : '', this.printer.argument(type)]);
  }

  private class(definition: ClassDefinition, head: Document, focus: Focus): Document {
    const { superclasses, parameters, methods, families } = definition;
    const names = (positions: number[]): string[] => positions.map((index) => parameters[index]);
    const dependencies = definition.dependencies.map(({ from, to }) =>
      [...names(from), '->', ...names(to)].join(' '),
    );
    const members = [
      ...families
        .flatMap((id) => this.environment.type(id) ?? [])
        .map((family) => (focus === null ? this.declaration(family, null) : null)),
      ...methods.map(({ id, type }) => ((focus ?? id) === id ? this.signature(id, type) : null)),
    ];
    const context = superclasses.length > 0 ? hsep([this.printer.context(superclasses), '=>']) : '';
    const opening = hsep([
      'class',
      sep([context, head]),
      dependencies.length > 0 ? `| ${dependencies.join(', ')}` : '',
      members.length > 0 ? 'where' : '',
    ]);
    const pragma = focus === null ? this.minimal(definition) : '';
    return vcat([opening, nest(2, vcat([...trimmed(members), pragma]))]);
  }

  private minimal({ minimal, methods }: ClassDefinition): Document {
    const sets = minimal ?? [methods.filter(({ hasDefault }) => !hasDefault).map(({ id }) => id)];
    if (sets.some((set) => set.length === 0)) return '';
    const list = (ids: Id[]): string =>
      ids
        .map(textOf)
        .map((text) => (isSymbolic(text) ? `(${text})` : text))
        .join(', ');
    const common = sets[0].filter((id) => sets.every((set) => set.includes(id)));
    const choices = sets.map((set) => list(set.filter((id) => !common.includes(id)))).join(' | ');
    if (common.length === 0) return `{-# MINIMAL ${choices} #-}`;
    return `{-# MINIMAL ${list(common)}${sets.length > 1 ? `, (${choices})` : ''} #-}`;
  }
}
