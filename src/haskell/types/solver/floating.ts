import { skolemsOf } from '../traverse.ts';
import { typesOfWanted } from './constraints.ts';
import type { Wanted, Wanteds } from './constraints.ts';
import { enterImplication } from './scope.ts';
import type { Scope } from './scope.ts';

/**
 * The unsolved constraints, with those from inside implications that mention none of their rigid
 * variables. Generalisation must not take one from under an equality; defaulting may.
 */
export function floatingWanteds(scope: Scope, wanteds: Wanteds, pastEqualities: boolean): Wanted[] {
  const floated = wanteds.implications.flatMap((implication) => {
    const inner = enterImplication(scope, implication);
    if (!pastEqualities && inner.touchableFrom > scope.touchableFrom) return [];
    return floatingWanteds(inner, implication.wanteds, pastEqualities).filter((wanted) =>
      [...skolemsOf(typesOfWanted(wanted))].every((skolem) => skolem.level < implication.level),
    );
  });
  return [...wanteds.simple, ...floated];
}
