/**
 * What a module's OPTIONS_GHC make of a warning, given its name without `-W` and the smallest group
 * that holds it. A later flag overrides an earlier one.
 */
export function warningLevel(
  flags: readonly string[],
  name: string,
  group: 'default' | 'all',
): 'off' | 'warning' | 'error' {
  const names = [name, group, 'all', 'everything'];
  let on = group === 'default';
  let fatal = false;
  for (const flag of flags) {
    const [, action, subject] =
      /^-(?:W|f(?=no-warn-|warn-))(no-error=|error=|warn=|no-(?:warn-)?|warn-)?(.*)/.exec(flag) ??
      [];
    if (flag === '-w') on = false;
    else if (flag === '-Werror' || flag === '-Wwarn') fatal = flag === '-Werror';
    else if (!names.includes(subject)) continue;
    else if (action === 'error=') on = fatal = true;
    else if (action === 'no-error=' || action === 'warn=') fatal = false;
    else on = !action?.startsWith('no-');
  }
  if (!on) return 'off';
  return fatal ? 'error' : 'warning';
}
