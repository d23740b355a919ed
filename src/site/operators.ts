/** A run of the symbols that Haskell's operators are made of. */
export const OPERATOR = /[!#$%&*+./<=>?@\\^|~:-]+/g;

/** Where the build puts the index of operators, under the site's base. */
export const OPERATOR_INDEX_PATH = 'pagefind/operators.json';

/** A page that has an operator, with a line of code that shows it. */
export interface OperatorUse {
  path: string;
  title: string;
  code: string;
}

export type OperatorIndex = Partial<Record<string, OperatorUse[]>>;
