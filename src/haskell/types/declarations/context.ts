import type { ResolvedModule } from '../../names/resolved-module.ts';
import type { Id } from '../../syntax/name.ts';
import type { Environment } from '../environment.ts';
import type { KindChecker } from '../kinds/kind-checker.ts';
import type { Reporter } from './reporter.ts';

/** What reading a written type needs. */
export interface ReadingContext {
  module: ResolvedModule;
  environment: Environment;
  reporter: Reporter;
}

/** What checking a declaration needs. */
export interface DeclaringContext extends ReadingContext {
  kinds: KindChecker;
  /** The package that the module is in. */
  packageName: string;
  /** The ids that the module's instances have taken. */
  instanceIds: Set<Id>;
}
