/** Prints types as GHC does: the same parentheses, qualifiers, variable names and line breaks. */
import { spellLiteral } from './literal-families.ts';
import { KNOWN_CLASSES, KNOWN_TYPES, KNOWN_VALUES, tupleSize } from '../names/known.ts';
import { isSymbolic } from '../syntax/lexer/characters.ts';
import type { Namespace } from '../names/module-interface.ts';
import type { ModuleScope } from '../names/module-scope.ts';
import { brackets, hang, hcat, hsep, parens, sep, withCommas } from '../syntax/document.ts';
import type { Document } from '../syntax/document.ts';
import { textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import type { Environment } from './environment.ts';
import { binderKind } from './binder-kinds.ts';
import { VariableNames } from './printer/variable-names.ts';
import { freeVariables, substitute, visitType } from './traverse.ts';
import { follow, variableType } from './type.ts';
import type { Forall, Skolem, Type } from './type.ts';

/** Where a type stands: anywhere, beside an arrow or other operator, or as an argument. */
type Position = 'top' | 'operand' | 'argument';

/** These are printed as if they were in scope, whether they are or not. */
const ALWAYS_IN_SCOPE: ReadonlySet<Id> = new Set([
  KNOWN_TYPES.arrow,
  KNOWN_TYPES.list,
  KNOWN_TYPES.constraint,
  KNOWN_CLASSES.equality,
  KNOWN_VALUES.cons,
]);

export interface PrinterOptions {
  /** Decides which names need a qualifier. Without it, none has one. */
  scope?: ModuleScope;
  /** Tells the kinds that a `forall` shows. */
  environment?: Environment;
  /** The names that variables already have in other messages. */
  names?: VariableNames;
  /** Writes `State s` where GHC has `StateT s Identity`, if that is how the author wrote it. */
  keepsSynonyms?: boolean;
}

/** Use one printer for a whole message, so that a variable has one name throughout. */
export class TypePrinter {
  readonly names: VariableNames;
  private readonly options: PrinterOptions;

  constructor(options: PrinterOptions = {}) {
    this.options = options;
    this.names = new VariableNames(options.names);
  }

  /** A type, with any `forall` written out. */
  type(type: Type): Document {
    this.nameVariables(type);
    return this.at('top', type);
  }

  /** A type as a signature or `:type` shows it, without its outermost `forall`. */
  signature(type: Type): Document {
    this.nameVariables(type);
    const current = follow(type);
    return current.kind === 'forall' ? this.forall(current, false) : this.at('top', current);
  }

  /** A signature with its `forall`, whose variables have become the given rigid ones. */
  skolemised(type: Type, skolems: readonly Skolem[]): Document {
    const current = follow(type);
    if (current.kind !== 'forall') return this.type(current);
    this.nameVariables(current);
    return this.forall(current, true, skolems);
  }

  /** A printer for a closed type, such as a constructor's, whose variables are none of the message's. */
  independent(): TypePrinter {
    return new TypePrinter({ ...this.options, names: undefined });
  }

  /** A type in parentheses, unless it needs none as an argument. */
  argument(type: Type): Document {
    this.nameVariables(type);
    return this.at('argument', type);
  }

  /** Constraints as they stand before `=>`. */
  context(constraints: readonly Type[]): Document {
    for (const constraint of constraints) this.nameVariables(constraint);
    if (constraints.length === 1) return this.at('operand', constraints[0]);
    return parens(this.list(constraints));
  }

  /** The name of an entity, qualified if it is ambiguous or not in scope. */
  name(id: Id, namespace: Namespace = 'type'): string {
    const { scope } = this.options;
    if (!scope || ALWAYS_IN_SCOPE.has(id) || tupleSize(id) !== null) return textOf(id);
    const { qualifier, text } = scope.spelling(namespace, id);
    return qualifier === null ? text : `${qualifier}.${text}`;
  }

  /** As `name`, with an operator in parentheses. */
  prefixName(id: Id, namespace: Namespace = 'type'): string {
    const name = this.name(id, namespace);
    return isSymbolic(textOf(id)) ? `(${name})` : name;
  }

  /** Free variables get their names before any bound one, which must then avoid them. */
  private nameVariables(type: Type): void {
    visitType(type, (part) => {
      if (part.kind === 'meta' || part.kind === 'skolem') this.names.of(part);
    });
  }

  private at(position: Position, written: Type): Document {
    const type = follow(written);
    switch (type.kind) {
      case 'variable':
        return type.name;
      case 'meta':
      case 'skolem':
        return this.names.of(type);
      case 'literal':
        return spellLiteral(type);
      case 'function':
        return parensIf(position !== 'top', this.arrows(type));
      case 'forall':
        return parensIf(position !== 'top', this.forall(type, true));
      default:
        return this.application(position, type);
    }
  }

  private list(types: readonly Type[]): Document {
    return withCommas(types.map((type) => this.at('top', type)));
  }

  private arrows({ from, to }: Extract<Type, { kind: 'function' }>): Document {
    const rest: Document[] = [];
    let result = follow(to);
    for (; result.kind === 'function'; result = follow(result.to)) {
      rest.push(hsep(['->', this.at('operand', result.from)]));
    }
    rest.push(hsep(['->', this.at('top', result)]));
    return sep([this.at('operand', from), sep(rest)]);
  }

  private forall(type: Forall, showBinders: boolean, skolems: readonly Skolem[] = []): Document {
    const renamed = this.renameBinders(mergeForalls(type), skolems);
    const { binders, context, body } = renamed;
    const shown = (showBinders ? binders : []).map(({ name, inferred }) => {
      const kind = binderKind(name, renamed, this.options.environment ?? null);
      const binder = kind ? hsep([name, '::', this.at('top', kind)]) : name;
      return inferred ? hcat(['{', binder, '}']) : parensIf(kind !== null, binder);
    });
    return sep([
      shown.length > 0 ? hcat([hsep(['forall', ...shown]), '.']) : '',
      context.length > 0 ? hsep([this.context(context), '=>']) : '',
      this.at('top', body),
    ]);
  }

  private renameBinders(type: Forall, skolems: readonly Skolem[]): Forall {
    const names = new VariableNames(this.names);
    for (const name of freeVariables([type])) names.claim(name);
    const renaming = new Map<string, Type>();
    const binders = type.binders.map((binder) => {
      const skolem = skolems.find(({ name }) => name === binder.name);
      const name = skolem ? this.names.of(skolem) : names.claim(binder.name);
      if (name !== binder.name) renaming.set(binder.name, variableType(name));
      return { ...binder, name };
    });
    const context = type.context.map((constraint) => substitute(constraint, renaming));
    return { kind: 'forall', binders, context, body: substitute(type.body, renaming) };
  }

  private application(position: Position, type: Type): Document {
    const { head, types } = spine(type, this.options.keepsSynonyms);
    const isArrow =
      head.kind === 'constructor' && head.id === KNOWN_TYPES.arrow && types.length === 2;
    if (isArrow) return this.at(position, { kind: 'function', from: types[0], to: types[1] });
    if (head.kind !== 'constructor') return this.prefix(position, this.at('operand', head), types);
    if (head.id === KNOWN_TYPES.type) {
      return this.options.scope?.starIsType === false
        ? 'Type'
        : parensIf(position === 'argument', '*');
    }
    if (head.id === KNOWN_CLASSES.implicitParameter && types[0]?.kind === 'literal') {
      return parensIf(position !== 'top', hcat([`?${types[0].value}::`, this.at('top', types[1])]));
    }
    const bracketed = this.bracketed(head, types);
    if (bracketed) return bracketed;
    const namespace = head.promoted ? 'value' : 'type';
    const tick = head.promoted && this.needsTick(head.id) ? "'" : '';
    if (types.length !== 2 || !isSymbolic(textOf(head.id))) {
      return this.prefix(position, tick + this.prefixName(head.id, namespace), types);
    }
    const [left, right] = types.map((operand) => this.at('operand', operand));
    const operator = tick + this.name(head.id, namespace);
    return parensIf(position !== 'top', sep([left, hsep([operator, right])]));
  }

  private prefix(position: Position, head: Document, types: Type[]): Document {
    if (types.length === 0) return head;
    const printed = types.map((type) => this.at('argument', type));
    return parensIf(position === 'argument', hang(head, 2, sep(printed)));
  }

  /** Lists and tuples, promoted or not. */
  private bracketed({ id, promoted }: Constructor, types: Type[]): Document | null {
    if (tupleSize(id) === types.length)
      return hcat([promoted ? "'" : '', parens(this.list(types))]);
    if (!promoted) {
      return id === KNOWN_TYPES.list && types.length === 1 ? brackets(this.list(types)) : null;
    }
    const elements = promotedElements(id, types);
    return elements && hcat([elements.length < 2 ? "'" : '', brackets(this.list(elements))]);
  }

  /** A promoted constructor needs its tick only where a type of the same name is in scope. */
  private needsTick(id: Id): boolean {
    const types = this.options.scope?.lookup('type', null, textOf(id)) ?? [];
    return types.length > 0 || tupleSize(id) !== null;
  }
}

type Constructor = Extract<Type, { kind: 'constructor' }>;

function parensIf(needed: boolean, document: Document): Document {
  return needed ? parens(document) : document;
}

/** A type as a head and its arguments. A synonym or family is a head like any other. */
function spine(type: Type, keepsSynonyms = false): { head: Type; types: Type[] } {
  const types: Type[] = [];
  let head = follow(type);
  while (head.kind === 'application') {
    const written: Type | undefined = keepsSynonyms ? head.synonym : undefined;
    if (!written) types.unshift(head.argument);
    head = written ?? follow(head.head);
  }
  if (head.kind !== 'synonym' && head.kind !== 'family') return { head, types };
  return { head: { kind: 'constructor', id: head.id }, types: [...head.arguments, ...types] };
}

/** The elements of a promoted list, if it ends in `'[]`. */
function promotedElements(id: Id, types: Type[]): Type[] | null {
  if (id === KNOWN_VALUES.nil) return [];
  if (id !== KNOWN_VALUES.cons || types.length !== 2) return null;
  const tail = spine(types[1]);
  const rest = tail.head.kind === 'constructor' ? promotedElements(tail.head.id, tail.types) : null;
  return rest && [types[0], ...rest];
}

/** `forall a. forall b. C => D => t` is printed with one `forall` and one context. */
function mergeForalls(type: Forall): Forall {
  const inner = follow(type.body);
  if (inner.kind !== 'forall' || (type.context.length > 0 && inner.binders.length > 0)) return type;
  const binders = [...type.binders, ...inner.binders];
  return mergeForalls({ ...inner, binders, context: [...type.context, ...inner.context] });
}
