/** Whether a name is spelt as a constructor's is (Report 2.4), built-in syntax included. */
export function isConstructorName(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}
