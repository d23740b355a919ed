/** Hints for two everyday types that other languages would convert between. */
import { KNOWN_TYPES } from '../../names/known.ts';
import { textOf } from '../../syntax/name.ts';
import { headId, isConstructor, splitApplication } from '../../types/type.ts';
import type { Type } from '../../types/type.ts';

export type Everyday = 'whole' | 'fractional' | 'char' | 'string' | 'text';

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
      return element && isConstructor(element, KNOWN_TYPES.char) ? 'string' : null;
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
  'text to string': 'Text and String are different types. Convert with Data.Text.unpack.',
  'string to text':
    'Text and String are different types. Convert with Data.Text.pack, or for a literal turn on OverloadedStrings.',
};

export function conversionHint(actual: Type, expected: Type): string | null {
  const [from, to] = [everydayType(actual), everydayType(expected)];
  return (from && to && CONVERSIONS[`${from} to ${to}`]) ?? null;
}
