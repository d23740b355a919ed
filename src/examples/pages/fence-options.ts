/** What is wrong with a fence. Its catcher knows the line. */
export class FenceError extends Error {}

/** Whether each option that a fence allows is a bare word or takes a value. */
export type OptionTable = Record<string, 'flag' | 'value'>;

export type FenceOptions = Map<string, string>;

const OPTION = /\s*([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']\S*|))(?=\s|$))?/y;

/** Reads the options after a fence's language. A flag has the empty value. */
export function parseOptions(meta: string, language: string, allowed: OptionTable): FenceOptions {
  if (/=[“”‘’]/.test(meta)) {
    throw new FenceError('An option has a curly quote. Write its value in straight quotes (").');
  }
  const options: FenceOptions = new Map();
  const pattern = new RegExp(OPTION);
  while (pattern.lastIndex < meta.length) {
    const rest = meta.slice(pattern.lastIndex).trim();
    const [, name, ...values] = pattern.exec(meta) ?? [];
    if (name === undefined || meta[pattern.lastIndex] === '=') {
      throw new FenceError(`Cannot read the options from \`${rest}\` on. Is a quote left open?`);
    }
    const value = values.find((candidate) => candidate !== undefined);
    checkOption(name, value, language, allowed);
    if (options.has(name)) throw new FenceError(`The option \`${name}\` is given twice.`);
    options.set(name, value ?? '');
  }
  return options;
}

/** Splits `args` into words. Quotes keep a word's spaces. */
export function splitArguments(text: string): string[] {
  return Array.from(
    text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g),
    (match) => match[1] ?? match[2] ?? match[0],
  );
}

function checkOption(
  name: string,
  value: string | undefined,
  language: string,
  allowed: OptionTable,
) {
  if (!Object.hasOwn(allowed, name)) {
    const known = Object.keys(allowed).join(', ');
    const advice = known === '' ? 'It takes none.' : `It takes: ${known}.`;
    throw new FenceError(`Unknown option \`${name}\` on this \`${language}\` fence. ${advice}`);
  }
  if (allowed[name] === 'flag' && value !== undefined) {
    throw new FenceError(`The option \`${name}\` takes no value.`);
  }
  if (allowed[name] === 'value' && !value?.trim()) {
    throw new FenceError(`The option \`${name}\` needs a value, as in \`${name}="…"\`.`);
  }
}
