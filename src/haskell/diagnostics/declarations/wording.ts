/** What the wordings of all declaration faults share. */
import { hsep, quotes } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { SyntaxPrinter } from '../../syntax/printer/index.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { TypePrinter } from '../../types/printer.ts';
import type { Type } from '../../types/type.ts';

export interface Wording {
  code: string | null;
  body: Document;
  /** Where GHC shows fewer of the enclosing places than usual. */
  mostPlaces?: number;
  /** What follows "Suggested fix:". */
  fix?: Document;
  hint?: string;
}

export interface Writer {
  types: TypePrinter;
  file: string;
}

const SYNTAX = new SyntaxPrinter();

export function written(type: TypeSyntax): Document {
  return SYNTAX.type(type);
}

export function quotedType({ types }: Writer, type: Type): Document {
  return quotes(types.type(type));
}

export function suggestExtension(extension: string): Document {
  return hsep(['Perhaps you intended to use', extension]);
}
