import type { ErrorPages } from '../../islands/console/error-links.ts';
import { getErrorIndex } from '../../site/error-index.ts';
import { plainText } from '../../site/inline-code.ts';

/** The error index as data, from which a console links an error to the pages that explain it. */
export async function GET(): Promise<Response> {
  const pages: ErrorPages = {};
  for (const { code, sightings } of await getErrorIndex()) {
    pages[code] = sightings.map((sighting) => ({ ...sighting, title: plainText(sighting.title) }));
  }
  return Response.json(pages);
}
