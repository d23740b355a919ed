const VARIABLE = /(?<![\p{L}\p{N}_'.])[\p{Ll}_][\p{L}\p{N}_']*/gu;
const QUALIFIER = /(?:[\w.-]+-[\d.]+:)?(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=[\p{Lu}\p{S}:&*])/gu;

/** A type with the choices that a printer is free to make taken out: names, order and layout. */
export function normaliseType(type: string): string {
  const flat = type
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^forall [^.]*\. /, '')
    .replace(QUALIFIER, '')
    .replaceAll('[Char]', 'String');
  const parts = splitOutsideBrackets(flat, ' => ');
  const numbers = new Map<string, number>();
  const number = (text: string) =>
    text.replace(VARIABLE, (name) => {
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return `t${numbers.get(name)}`;
    });
  const body = number(parts.pop() ?? '');
  const constraints = parts
    .flatMap((context) => splitOutsideBrackets(context.replace(/^\((.*)\)$/, '$1'), ', '))
    .sort((first, second) =>
      first.replace(VARIABLE, '').localeCompare(second.replace(VARIABLE, '')),
    )
    .map(number);
  return constraints.length === 0 ? body : `(${constraints.sort().join(', ')}) => ${body}`;
}

/** The signatures in the output of `-ddump-types`, by name. */
export function dumpedTypes(dump: string): Map<string, string> {
  const section = /^TYPE SIGNATURES\n((?: .*\n)*)/m.exec(dump)?.[1] ?? '';
  const signatures = section.matchAll(/^ {2}(\S+)\s+::(.*(?:\n {3}.*)*)/gm);
  return new Map(
    Array.from(signatures, ([, name = '', type = '']) => [
      name.replace(/^(?:\p{Lu}[\w']*\.)+/u, ''),
      type,
    ]),
  );
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if ('(['.includes(text.charAt(index))) depth++;
    if (')]'.includes(text.charAt(index))) depth--;
    if (depth === 0 && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index));
      start = index + separator.length;
    }
  }
  return [...parts, text.slice(start)];
}
