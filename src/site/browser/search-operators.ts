import { OPERATOR, OPERATOR_INDEX_PATH, type OperatorIndex } from '../operators.ts';
import { siteUrl } from '../paths.ts';
import type { SearchHit } from './search-engine.ts';

let index: OperatorIndex | undefined;

/** The operator that a query consists of, bare or in parentheses, or null. */
export function operatorOf(query: string): string | null {
  const bare = query.replace(/^\((.+)\)$/, '$1');
  return bare.match(OPERATOR)?.[0] === bare ? bare : null;
}

/** The pages that have exactly this operator, each with a line that shows it. */
export async function searchOperator(operator: string): Promise<SearchHit[]> {
  index ??= (await (await fetch(siteUrl(OPERATOR_INDEX_PATH))).json()) as OperatorIndex;
  return (index[operator] ?? []).map(({ path, title, code }) => ({
    url: siteUrl(path),
    title,
    isCode: true,
    excerpt: code
      .split(new RegExp(`(${OPERATOR.source})`))
      .map((text) => ({ text, isMatch: text === operator })),
  }));
}
