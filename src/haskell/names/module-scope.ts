/** The top-level names that a module can use (Report 5.5), and where each comes from. */
import type { Import } from '../syntax/module-tree.ts';
import { textOf } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import { NO_SPAN } from '../syntax/span.ts';
import { homeOf } from './home-module.ts';
import type { ScopeMark } from './local-scope.ts';
import type { Entity, Namespace, NameTable } from './module-interface.ts';

/** An import, or the definitions of a module. */
export interface NameSource {
  module: string;
  /** The file that holds the import or the definitions. */
  file: string;
  qualifier: string;
  qualifiedOnly: boolean;
  names: NameTable;
  /** Null for definitions. `exported` holds what the import's list leaves out as well. */
  imported: { declaration: Import; exported: NameTable } | null;
}

/** An entity that a name can mean, and the sources through which it can. */
export interface Meaning {
  entity: Entity;
  sources: NameSource[];
}

export class ModuleScope {
  /** These have equal standing: a name that two of them give different meanings is ambiguous. */
  readonly sources: readonly NameSource[];
  /** What was defined at GHCi's prompt, newest first. Each hides those after it, and `sources`. */
  readonly promptSources: readonly NameSource[];
  /** The local variables round each `unbound` expression, from which to suggest a spelling. */
  readonly localsAround = new Map<Name, ScopeMark>();
  /** Every local variable of the module, to tell a reader where one that is out of reach was bound. */
  readonly localBinders: Name[] = [];
  /** Whether `Type` is written `*` here. */
  starIsType = true;
  readonly allSources: readonly NameSource[];

  constructor(sources: readonly NameSource[], promptSources: readonly NameSource[] = []) {
    this.sources = sources;
    this.promptSources = promptSources;
    this.allSources = [...promptSources, ...sources];
  }

  /** Everything that a name can mean. More than one meaning makes its use ambiguous. */
  lookup(namespace: Namespace, qualifier: string | null, text: string): Meaning[] {
    for (const source of this.promptSources) {
      const entities = entitiesIn(source, namespace, qualifier, text);
      if (entities.length > 0) return entities.map((entity) => ({ entity, sources: [source] }));
    }
    const meanings: Meaning[] = [];
    for (const source of this.sources) {
      for (const entity of entitiesIn(source, namespace, qualifier, text)) {
        const known = meanings.find((meaning) => meaning.entity.id === entity.id);
        if (known) known.sources.push(source);
        else meanings.push({ entity, sources: [source] });
      }
    }
    return meanings;
  }

  /** An entity, if it is in scope under any name, qualified or not. */
  find(namespace: Namespace, id: Id): Meaning | null {
    const text = textOf(id);
    const entityIn = ({ names }: NameSource): Entity | undefined =>
      names.all(namespace, text).find((entity) => entity.id === id);
    const sources = this.allSources.filter(entityIn);
    const entity = sources.length > 0 ? entityIn(sources[0]) : undefined;
    return entity ? { entity, sources } : null;
  }

  /** A constructor, field, method or associated type of `parent`, in scope under any name. */
  member(namespace: Namespace, parent: Id, text: string): Entity | null {
    for (const source of this.allSources) {
      const entity = source.names.all(namespace, text).find((found) => found.parent === parent);
      if (entity) return entity;
    }
    return null;
  }

  /** The members of a type or class that are in scope under any name. One may come up twice. */
  members(parent: Id): Entity[] {
    return this.allSources.flatMap((source) => source.names.children(parent));
  }

  /** The shortest way to name an entity here without ambiguity, or else its original name. */
  spelling(namespace: Namespace, id: Id): { qualifier: string | null; text: string } {
    const text = textOf(id);
    const sources = this.find(namespace, id)?.sources ?? [];
    const qualifiers = sources.filter(isWritten).map((source) => source.qualifier);
    for (const qualifier of [null, ...qualifiers]) {
      const meanings = this.lookup(namespace, qualifier, text);
      if (meanings.length === 1 && meanings[0].entity.id === id) return { qualifier, text };
    }
    return { qualifier: homeOf(id), text };
  }

  /** The scope after GHCi's `:module -M`. */
  withoutImportsOf(module: string): ModuleScope {
    const kept = this.sources.filter((source) => source.module !== module);
    return new ModuleScope(kept, this.promptSources);
  }
}

/** False for the qualified imports that GHCi makes by itself, for one input. */
export function isWritten(source: NameSource): boolean {
  return source.imported?.declaration.span !== NO_SPAN;
}

function entitiesIn(
  source: NameSource,
  namespace: Namespace,
  qualifier: string | null,
  text: string,
): readonly Entity[] {
  const applies = qualifier === null ? !source.qualifiedOnly : qualifier === source.qualifier;
  return applies ? source.names.all(namespace, text) : [];
}
