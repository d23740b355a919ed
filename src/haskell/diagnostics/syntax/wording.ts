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
