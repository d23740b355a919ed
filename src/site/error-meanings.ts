/** What GHC's commonest codes mean. The index lists a code whether or not it is here. */
export const ERROR_MEANINGS: Partial<Record<string, string>> = {
  'GHC-07626': 'A pattern cannot be parsed. Often a constructor and its fields lack parentheses.',
  'GHC-25897': 'A type variable would have to be a particular type, or one that contains itself.',
  'GHC-39999': 'A class instance is missing, or nothing says which one to use.',
  'GHC-44432': 'A type signature has no definition of that name beside it.',
  'GHC-58481': 'The parser met something that cannot come next. Check the indentation too.',
  'GHC-76037': 'A type, a constructor or a qualified name is not in scope.',
  'GHC-83865': 'An expression has one type, and its place calls for another.',
  'GHC-88464': 'A name is not in scope: misspelt, not imported, or bound somewhere else.',
};
