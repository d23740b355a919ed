/** Hints for two everyday types that other languages would convert between. */
import { KNOWN_TYPES } from '../../../names/known.ts';
import { textOf } from '../../../syntax/name.ts';
import { expand, headId, splitApplication } from '../../../types/type.ts';
import type { Type } from '../../../types/type.ts';
import type { Wording } from '../wording.ts';

type Everyday = 'whole' | 'fractional' | 'char' | 'string' | 'strings' | 'text';

export function everydayType(type: Type): Everyday | null {
  const head = headId(type);
  switch (head) {
    case KNOWN_TYPES.int:
    case KNOWN_TYPES.integer:
    case KNOWN_TYPES.word:
      return 'whole';
    case KNOWN_TYPES.double:
    case KNOWN_TYPES.float:
      return 'fractional';
    case KNOWN_TYPES.char:
      return 'char';
    case KNOWN_TYPES.list: {
      const element = splitApplication(type).arguments.at(0);
      const inner = element && everydayType(element);
      if (inner === 'char') return 'string';
      return inner === 'string' ? 'strings' : null;
    }
    default:
      return head !== null && textOf(head) === 'Text' ? 'text' : null;
  }
}

const FROM_INTEGRAL = 'Numbers are never converted for you. Use fromIntegral.';
const SHOW = 'A number is not text. Turn it into a String with show.';
const READ = 'Text is not a number. Parse it with read, or with readMaybe from Text.Read.';

const CONVERSIONS: Partial<Record<`${Everyday} to ${Everyday}`, string>> = {
  'whole to whole': FROM_INTEGRAL,
  'whole to fractional': FROM_INTEGRAL,
  'fractional to whole': 'Say how to make it a whole number: round, floor, ceiling or truncate.',
  'fractional to fractional': 'Numbers are never converted for you. Use realToFrac.',
  'whole to string': SHOW,
  'fractional to string': SHOW,
  'string to whole': READ,
  'string to fractional': READ,
  'char to string': 'A String is a list of Char: \'a\' is a Char, and "a" or [c] is a String.',
  'string to char': 'A String is a list of Char: "a" is a String, and \'a\' is a Char.',
  'strings to string': 'This is a list of Strings. Join them with unwords, unlines or concat.',
  'string to strings':
    'This is one String, where a list of them is needed. Split it with words or lines, or write [s].',
  'text to string': 'Text and String are different types. Convert with Data.Text.unpack.',
  'string to text':
    'Text and String are different types. Convert with Data.Text.pack, or for a literal turn on OverloadedStrings.',
};

/** `int` in a signature is a type variable, though it was surely meant as `Int`. */
export function lowerCaseTypeHint(type: Type, { scope }: Wording): string | null {
  const variable = expand(type);
  if (variable.kind !== 'skolem' || variable.name.length < 3) return null;
  const capitalised = variable.name[0].toUpperCase() + variable.name.slice(1);
  if (scope.lookup('type', null, capitalised).length === 0) return null;
  return `A type’s name begins with a capital. ‘${variable.name}’ is a type variable: did you mean ‘${capitalised}’?`;
}

export function conversionHint(actual: Type, expected: Type): string | null {
  const [from, to] = [everydayType(actual), everydayType(expected)];
  return (from && to && CONVERSIONS[`${from} to ${to}`]) ?? null;
}
