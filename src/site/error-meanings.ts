export interface ErrorMeaning {
  name: string;
  /** Text between backticks is shown as code. */
  meaning: string;
}

/** The codes that the pages show, and others that learners meet. The index has an entry for each. */
export const ERROR_MEANINGS: Record<string, ErrorMeaning> = {
  'GHC-00158': {
    name: 'Class cannot be derived',
    meaning:
      '`deriving` works for a few classes, such as `Eq`, `Ord` and `Show`. For others, write the instance.',
  },
  'GHC-07626': {
    name: 'Parse error in a pattern',
    meaning:
      'Only constructors, literals and new names can stand in a pattern. Often a constructor and its fields lack parentheses, or a line is indented wrongly.',
  },
  'GHC-21231': {
    name: 'Lexical error',
    meaning:
      'A character cannot stand where it is. Usually a string is not closed on its line, or has a `\\` that starts no escape.',
  },
  'GHC-23517': {
    name: 'Wrong fields for a newtype',
    meaning: 'A `newtype` wraps exactly one field. For any other number, use `data`.',
  },
  'GHC-25742': {
    name: 'Not a data constructor',
    meaning: 'Each alternative of a `data` declaration must start with a capitalised name.',
  },
  'GHC-25897': {
    name: 'Rigid or infinite type',
    meaning:
      'A type variable would have to be one particular type, though its signature promises any. Or it would have to contain itself.',
  },
  'GHC-30750': {
    name: 'Not an enumeration',
    meaning: '`Enum` can be derived only when no constructor has a field.',
  },
  'GHC-31623': {
    name: 'Curly quote',
    meaning: 'A word processor or a web page has replaced a straight quote. Type it again.',
  },
  'GHC-39999': {
    name: 'No instance, or an ambiguous type',
    meaning:
      'The code needs a class instance that does not exist, or nothing says which type to use. If the type is a function or an action, look for a missing argument or a missing `<-`.',
  },
  'GHC-44432': {
    name: 'Signature without a definition',
    meaning: 'A type signature has no definition of that name beside it. Compare the spellings.',
  },
  'GHC-51179': {
    name: 'LambdaCase is off',
    meaning: '`\\case` needs `{-# LANGUAGE LambdaCase #-}` at the top of the file.',
  },
  'GHC-54721': {
    name: 'Not a method of the class',
    meaning: 'An instance defines a name that its class lacks, or one that is not imported.',
  },
  'GHC-55814': {
    name: 'A do block ends in a binding',
    meaning:
      'The last statement gives the result of the block, so it cannot be a `<-` or a `let`. Add an action after it.',
  },
  'GHC-58481': {
    name: 'Parse error',
    meaning:
      'The parser met something that cannot come next. The fault is often just before that place: an open bracket, a missing `do`, or a line indented wrongly.',
  },
  'GHC-59692': {
    name: 'Duplicate instance',
    meaning: 'A type has two instances of one class. One of them may come from `deriving`.',
  },
  'GHC-76037': {
    name: 'Type or qualified name not in scope',
    meaning:
      'A type, a qualified name or a constructor in a pattern is misspelt, or its import is missing.',
  },
  'GHC-82311': {
    name: 'Empty do block',
    meaning: 'No statement follows a `do`. Those meant for it are probably not indented enough.',
  },
  'GHC-83865': {
    name: 'Type mismatch',
    meaning:
      'An expression has one type, the actual one, and its place calls for another, the expected one. If they differ by an `IO`, look for a `let` that should be a `<-`, or the reverse.',
  },
  'GHC-88464': {
    name: 'Variable not in scope',
    meaning:
      'A name is misspelt, is not imported, or is bound somewhere that this code cannot see. A hole, `_`, has this code too.',
  },
  'GHC-91938': {
    name: 'Equations of different lengths',
    meaning: 'Every equation of a function must name the same number of arguments.',
  },
  'GHC-94426': {
    name: 'Invalid type signature',
    meaning: 'Only names go before `::`. The arguments belong in the equation below.',
  },
  'GHC-95880': {
    name: 'Section without parentheses',
    meaning: 'An operator with one operand needs parentheses of its own, as in `(+ 1)`.',
  },
};
