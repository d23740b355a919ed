import type { ModuleScope } from '../../names/module-scope.ts';

/** What the wording of a message may know about the module that it is for. */
export interface NameContext {
  file: string;
  scope: ModuleScope;
  /** The library modules that export a name. Only our own hints use it. */
  libraryIndex?: (text: string) => readonly string[];
}
