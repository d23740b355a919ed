/** The state that the resolution of one module shares, and the lookup of single names. */
import { isLocalId, localId, moduleOf } from '../syntax/name.ts';
import type { Id, Name } from '../syntax/name.ts';
import type { Expression, Fixity } from '../syntax/tree.ts';
import { builtinEntity } from './builtin-syntax.ts';
import { LocalScope } from './local-scope.ts';
import type { ScopeMark } from './local-scope.ts';
import { namespaceOf } from './module-interface.ts';
import type { Entity, Namespace } from './module-interface.ts';
import type { Meaning, ModuleScope } from './module-scope.ts';
import { byPosition } from './problems.ts';
import type { NameProblem, NameRole } from './problems.ts';

export interface ResolverOptions {
  moduleName: string;
  extensions: ReadonlySet<string>;
  scope: ModuleScope;
  warnOfShadowing: boolean;
}

export class Resolver {
  readonly moduleName: string;
  readonly extensions: ReadonlySet<string>;
  readonly scope: ModuleScope;
  readonly variables = new LocalScope();
  readonly typeVariables = new LocalScope();
  /** The declared fixities of the local and top-level names that have been met. */
  readonly fixities = { value: new Map<Id, Fixity>(), type: new Map<Id, Fixity>() };
  readonly warnings: NameProblem[] = [];
  /** Inside arrow notation: the scope round the `proc`, and the `-<` nodes met so far. */
  proc: { outside: ScopeMark; feeds: Expression[] } | null = null;
  private readonly problems: NameProblem[] = [];
  private readonly warnOfShadowing: boolean;
  /** The variables, or the types, of this module that the code at hand refers to. */
  private readonly uses = { value: new Set<Id>(), type: new Set<Id>() };
  private lastUnique = 0;

  constructor(options: ResolverOptions) {
    this.moduleName = options.moduleName;
    this.extensions = options.extensions;
    this.scope = options.scope;
    this.warnOfShadowing = options.warnOfShadowing;
  }

  report(problem: NameProblem): void {
    this.problems.push(problem);
  }

  /** The problems that have been reported since the last call, in the order of the source. */
  takeProblems(): NameProblem[] {
    return this.problems.splice(0).sort(byPosition);
  }

  freshId(text: string): Id {
    return localId(++this.lastUnique, text);
  }

  mark(): ScopeMark {
    return { variables: this.variables.visible, typeVariables: this.typeVariables.visible };
  }

  /** Takes out of scope all that was bound since the mark. */
  restore(mark: ScopeMark): void {
    this.variables.restore(mark.variables);
    this.typeVariables.restore(mark.typeVariables);
  }

  /** Runs `action`, and gives the names of this module that it used but did not bind itself. */
  collectUses(namespace: Namespace, action: () => void): Set<Id> {
    const outer = this.uses[namespace];
    const uses = new Set<Id>();
    const lastOutside = this.lastUnique;
    this.uses[namespace] = uses;
    action();
    this.uses[namespace] = outer;
    for (const id of uses) {
      if (isLocalId(id) && Number.parseInt(id) > lastOutside) uses.delete(id);
      else outer.add(id);
    }
    return uses;
  }

  /** Runs `action`, whose uses count as no dependency. */
  ignoringUses(namespace: Namespace, action: () => void): void {
    const outer = this.uses[namespace];
    this.uses[namespace] = new Set();
    action();
    this.uses[namespace] = outer;
  }

  /** Gives a local binder its id, but does not yet bring it into scope. */
  nameBinder(binder: Name, namespace: Namespace): void {
    if (binder.qualifier !== null) {
      this.report({ kind: 'qualifiedBinder', span: binder.span, name: binder });
    }
    if (this.warnOfShadowing) this.checkShadowing(binder, namespace);
    binder.id = this.freshId(binder.text);
    if (namespace === 'value') this.scope.localBinders.push(binder);
  }

  /** Resolves a name to a local variable, if one of that name is in scope. */
  resolveLocal(name: Name): boolean {
    const binder = name.qualifier === null ? this.variables.get(name.text) : undefined;
    if (!binder) return false;
    name.id = binder.id;
    this.uses.value.add(binder.id);
    return true;
  }

  /** What a name can mean at the top level, built-in syntax included. */
  meanings(name: Name, namespace: Namespace): Meaning[] {
    const entity = builtinEntity(namespace, name.text);
    if (entity) return [{ entity, sources: [] }];
    const meanings = this.scope.lookup(namespace, name.qualifier, name.text);
    return meanings.filter((meaning) => !meaning.entity.labelOnly);
  }

  /** Resolves a name to a top-level entity, or reports why it cannot. */
  resolveGlobal(name: Name, role: Exclude<NameRole, 'typeVariable'>): Entity | null {
    return this.choose(name, role, this.meanings(name, role === 'type' ? 'type' : 'value'));
  }

  /** Resolves a name to the only one of its meanings, or reports that there is not exactly one. */
  choose(name: Name, role: NameRole, meanings: Meaning[]): Entity | null {
    if (meanings.length === 1) {
      const [meaning] = meanings;
      const isFlagged =
        meaning.entity.notice !== undefined && meaning.sources.every((source) => source.imported);
      if (isFlagged) this.warnings.push({ kind: 'notice', span: name.span, meaning });
      return this.refer(name, meaning.entity);
    }
    if (meanings.length === 0) this.reportNotInScope(name, role);
    else this.report({ kind: 'ambiguous', span: name.span, name, meanings });
    return null;
  }

  /** Records that a name stands for an entity. */
  refer(name: Name, entity: Entity): Entity {
    const namespace = namespaceOf(entity);
    name.id = entity.id;
    if (entity.fixity) this.fixities[namespace].set(entity.id, entity.fixity);
    if (moduleOf(entity.id) === this.moduleName) this.uses[namespace].add(entity.id);
    return entity;
  }

  /** A type that mentions a promoted constructor depends on that constructor's type. */
  referToPromoted(constructor: Entity): void {
    if (constructor.parent !== undefined) this.uses.type.add(constructor.parent);
  }

  reportNotInScope(name: Name, role: NameRole): void {
    const locals = (role === 'typeVariable' ? this.typeVariables : this.variables).visible;
    this.report({ kind: 'notInScope', span: name.span, name, role, locals });
  }

  private checkShadowing(binder: Name, namespace: Namespace): void {
    if (binder.text.startsWith('_')) return;
    const local = (namespace === 'type' ? this.typeVariables : this.variables).get(binder.text);
    // Puns and wildcards exist to shadow fields, so with either extension GHC lets that pass.
    const punning = this.extensions.has('NamedFieldPuns') || this.extensions.has('RecordWildCards');
    const globals = this.scope
      .lookup(namespace, null, binder.text)
      .filter(({ entity }) => !(punning && entity.sort === 'field'));
    if (!local && globals.length === 0) return;
    const hidden = local ?? globals;
    this.warnings.push({ kind: 'shadowing', span: binder.span, name: binder, hidden });
  }
}
