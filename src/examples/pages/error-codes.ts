import { extractExamples } from './extract.ts';
import type { PageFormat } from './page.ts';
import { parseFences } from './parse-page.ts';

/** An example that shows a GHC error code. */
export interface ShownError {
  /** GHC's five digits, such as `83865`. */
  code: string;
  /** The example's anchor in its page. */
  anchor: string;
  /** The first line of the message, without its bullet, and with the other side of a mismatch. */
  summary: string;
}

const ERROR_HEADER = /: error: \[GHC-(\d+)\]\s*(?:•\s*)?(.*(?:\n\s+with\b.*)?)/g;

/** The error codes in a page's `error` fences and GHCi responses, once for each example. */
export function findErrorCodes(page: string, format: PageFormat): ShownError[] {
  return extractExamples(parseFences(page, format)).examples.flatMap(({ example, anchor }) => {
    const text = example.kind === 'transcript' ? example.source : example.expected.error?.text;
    const shown = Array.from(
      (text ?? '').matchAll(ERROR_HEADER),
      ([, code = '', summary = '']) => ({ code, anchor, summary: summary.replace(/\s+/g, ' ') }),
    );
    return shown.filter(
      ({ code }, index) => shown.findIndex((first) => first.code === code) === index,
    );
  });
}
