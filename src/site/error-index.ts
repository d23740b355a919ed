import { findErrorCodes } from '../examples/pages/error-codes.ts';
import { questionUrl } from './paths.ts';
import { getQuestions, type Question } from './questions.ts';

/** The first example of a page that shows an error code. */
export interface Sighting {
  title: string;
  url: string;
  /** The first line of the message. */
  message: string;
}

/** Each code that the examples show, such as `GHC-83865`, in order, with the pages that show it. */
export async function getErrorIndex(): Promise<Map<string, Sighting[]>> {
  const found = (await getQuestions()).flatMap(sightingsIn);
  const codes = [...new Set(found.map(({ code }) => code))].toSorted();
  const sightingsOf = (wanted: string): Sighting[] =>
    found
      .filter(({ code }) => code === wanted)
      .toSorted((a, b) => Number(b.isAttempt) - Number(a.isAttempt))
      .map(({ sighting }) => sighting);
  return new Map(codes.map((code) => [`GHC-${code}`, sightingsOf(code)]));
}

/** A page whose attempt fails with a code is about that error, so it is listed first. */
function sightingsIn({ id, body = '', filePath, data }: Question) {
  const shown = findErrorCodes(body, filePath?.endsWith('.md') ? 'md' : 'mdx');
  return shown
    .filter(({ code }, index) => shown.findIndex((first) => first.code === code) === index)
    .map(({ code, anchor, summary }) => ({
      code,
      isAttempt: anchor === 'attempt',
      sighting: { title: data.title, url: `${questionUrl(id)}#${anchor}`, message: summary },
    }));
}
