import type { Span } from './span.ts';

/**
 * What a name refers to. A top-level entity is `Module.Name:text`, after the module that defines
 * it. A local variable or a type variable is `12:text`, with a number unique in its module, so
 * later phases keep flat tables and never think about shadowing. Values and types are separate
 * namespaces: one id may stand for both a type and a constructor.
 *
 * Text that begins with `$` and a letter cannot be written in Haskell, and marks what the compiler
 * makes up.
 */
export type Id = string;

/** A name as it was written, and what it refers to. */
export interface Name {
  span: Span;
  qualifier: string | null;
  /** Without parentheses or backquotes. Built-in syntax is `()`, `[]`, `:`, `(,,)` and `->`. */
  text: string;
  /** Empty until names are resolved. */
  id: Id;
  /** The compiler supplied it, and its span is that of other text. */
  implied?: true;
}

/** No name holds a semicolon. */
const OF_RECORD = ';';

export function globalId(module: string, text: string): Id {
  return `${module}:${text}`;
}

export function localId(unique: number, text: string): Id {
  return `${unique}:${text}`;
}

export function isLocalId(id: Id): boolean {
  const first = id.charCodeAt(0);
  return first >= 48 && first <= 57;
}

/** The module that defines a top-level entity. */
export function moduleOf(id: Id): string {
  return id.slice(0, id.indexOf(':'));
}

/** The id of a field whose module may have another entity of the same name. */
export function fieldId(module: string, text: string, record: Id): Id {
  return `${globalId(module, text)}${OF_RECORD}${textOf(record)}`;
}

/** The unqualified name. */
export function textOf(id: Id): string {
  const end = id.indexOf(OF_RECORD);
  return id.slice(id.indexOf(':') + 1, end < 0 ? id.length : end);
}
