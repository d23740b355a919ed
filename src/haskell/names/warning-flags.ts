/** What a module's OPTIONS_GHC say about -Wname-shadowing. A later flag overrides an earlier one. */

function lastOf(flags: readonly string[], on: readonly string[], off: readonly string[]): boolean {
  const last = flags.findLast((flag) => on.includes(flag) || off.includes(flag));
  return last !== undefined && on.includes(last);
}

export function warnsOfShadowing(flags: readonly string[]): boolean {
  return lastOf(
    flags,
    [
      '-Wname-shadowing',
      '-fwarn-name-shadowing',
      '-Werror=name-shadowing',
      '-Wall',
      '-Weverything',
    ],
    ['-Wno-name-shadowing', '-fno-warn-name-shadowing', '-Wno-all', '-w'],
  );
}

export function shadowingIsAnError(flags: readonly string[]): boolean {
  return lastOf(
    flags,
    ['-Werror', '-Werror=name-shadowing', '-Werror=all'],
    ['-Wwarn', '-Wwarn=name-shadowing', '-Wno-error=name-shadowing'],
  );
}
