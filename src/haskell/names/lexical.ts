/** Whether a name is spelt as a constructor's is (Report 2.4), built-in syntax included. */
export function isConstructorName(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

/** Whether a name is made of symbols, and so needs parentheses to stand alone. */
export function isOperatorName(text: string): boolean {
  return !/^[\p{L}_([]|^\$\p{L}/u.test(text);
}
