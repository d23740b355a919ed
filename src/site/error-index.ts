import { findErrorCodes } from '../examples/pages/error-codes.ts';
import { ERROR_MEANINGS, type ErrorMeaning } from './error-meanings.ts';
import { questionUrl } from './paths.ts';
import { getQuestions, type Question } from './questions.ts';

/** The first example of a page that shows an error code. */
export interface Sighting {
  title: string;
  url: string;
  /** How the message begins. */
  message: string;
}

export interface ErrorEntry extends ErrorMeaning {
  /** Such as `GHC-83865`. */
  code: string;
  sightings: Sighting[];
}

/** Every code that has a meaning, the commonest first. Throws if a page shows one that has none. */
export async function getErrorIndex(): Promise<ErrorEntry[]> {
  const found = (await getQuestions())
    .flatMap(sightingsIn)
    .toSorted((a, b) => Number(b.isAttempt) - Number(a.isAttempt));
  const unknown = found.find(({ code }) => !Object.hasOwn(ERROR_MEANINGS, code));
  if (unknown) {
    const { code, sighting } = unknown;
    throw new Error(
      `${sighting.url} shows ${code}. Add its meaning to src/site/error-meanings.ts.`,
    );
  }
  const entries = Object.entries(ERROR_MEANINGS).map(([code, meaning]) => ({
    ...meaning,
    code,
    sightings: found.filter((one) => one.code === code).map(({ sighting }) => sighting),
  }));
  return entries.toSorted((a, b) => b.sightings.length - a.sightings.length);
}

/** A page whose attempt fails with a code is about that error, so it is listed first. */
function sightingsIn({ id, body = '', filePath, data }: Question) {
  const shown = findErrorCodes(body, filePath?.endsWith('.md') ? 'md' : 'mdx');
  return shown
    .filter(({ code }, index) => shown.findIndex((first) => first.code === code) === index)
    .map(({ code, anchor, summary }) => ({
      code: `GHC-${code}`,
      isAttempt: anchor === 'attempt',
      sighting: { title: data.title, url: `${questionUrl(id)}#${anchor}`, message: summary },
    }));
}
