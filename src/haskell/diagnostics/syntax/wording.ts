import { hang, hsep, nest, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';

/** What is said about a problem, apart from where it is. */
export interface Wording {
  code: string | null;
  lines: Document[];
  /** GHC's suggested fixes. */
  fixes?: Document[];
  hint?: string | null;
}

export function intendedExtension(extension: string): string {
  return `Perhaps you intended to use ${extension}`;
}

/** The whole message: its lines, and then its fixes. */
export function documentOf({ lines, fixes = [] }: Wording): Document {
  if (fixes.length === 0) return vcat(lines);
  if (fixes.length === 1) return vcat([...lines, hang('Suggested fix:', 2, fixes[0])]);
  return vcat([...lines, 'Suggested fixes:', ...fixes.map((fix) => nest(2, hsep(['•', fix])))]);
}

/** A small number in words, as GHC writes it. */
export function numberInWords(count: number): string {
  return ['none', 'one', 'two', 'three', 'four', 'five', 'six'].at(count) ?? String(count);
}
