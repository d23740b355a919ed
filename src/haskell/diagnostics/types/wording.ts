import type { Document } from '../../syntax/document.ts';
import { hsep, quotes } from '../../syntax/document.ts';
import { SyntaxPrinter } from '../../syntax/printer/index.ts';
import type { Environment } from '../../types/environment.ts';
import type { Site } from '../../types/origin.ts';
import type { TypePrinter } from '../../types/printer.ts';
import type { Fault } from '../../types/problems.ts';
import type { Type } from '../../types/type.ts';
import type { NameContext } from '../names/context.ts';

export interface TypeContext extends NameContext {
  environment: Environment;
}

/** What it takes to word one type error. */
export interface Wording extends TypeContext {
  printer: TypePrinter;
  site: Site;
}

export type FaultOf<Kind> = Extract<Fault, { kind: Kind }>;

/** A message's own part, which goes before the lines that say where, and what goes after those. */
export interface Report {
  code: string | null;
  /** One for each bullet. */
  sections: Document[];
  supplement?: Document;
  fixes?: Document[];
  hint?: string | null;
  /** Leaves out the lines that say where. */
  bare?: boolean;
}

export const syntax = new SyntaxPrinter({ elide: true });

export function quotedType({ printer }: Wording, type: Type): Document {
  return quotes(printer.type(type));
}

/** `name :: type` */
export function typed(name: Document, type: Document): Document {
  return hsep([name, '::', type]);
}
