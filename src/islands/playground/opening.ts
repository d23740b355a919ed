import { decodeShared, NOTHING_SHARED } from '../storage/read-share-link.ts';
import type { Shared } from '../storage/share-link.ts';

/** What the playground starts with. */
export interface Opening {
  shared: Shared;
  /** The name under which edits are saved. Each link has its own, so none replaces the reader's draft. */
  draft: string;
  /** Something to tell the reader about the link. */
  news: string | null;
}

const STARTER = `import Data.List (sort)

median :: [Int] -> Int
median numbers = sort numbers !! (length numbers \`div\` 2)

main = do
  putStrLn "Some numbers, on one line?"
  line <- getLine
  let numbers = map read (words line)
  putStrLn ("The median is " ++ show (median numbers))
`;

const REFUSALS = {
  damaged: 'This link is damaged. It may have been cut short when it was copied.',
  newer: 'This link was made by a newer version of the site. Reload the page, and try it again.',
  tooLarge: 'This link holds more code than the playground can take.',
};

/** A link ends with a checksum of its contents, so its last characters tell it from others. */
const CHECKSUM_LENGTH = 12;

/** Reads the address's fragment. Without a usable link, the reader gets their own draft. */
export async function readOpening(fragment: string): Promise<Opening> {
  const link = await decodeShared(fragment);
  if (link.kind === 'shared') {
    const news = 'This code came with the link. Nothing runs until you say so.';
    return { shared: link.shared, draft: `shared-${fragment.slice(-CHECKSUM_LENGTH)}`, news };
  }
  const news = link.kind === 'refused' ? REFUSALS[link.reason] : null;
  return { shared: { ...NOTHING_SHARED, source: STARTER }, draft: 'draft', news };
}
