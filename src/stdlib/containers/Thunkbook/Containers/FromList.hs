-- | Every container is shown, and read, as @fromList@ applied to its elements.
module Thunkbook.Containers.FromList (showsFromList, readFromList, readFromListWith) where

import Text.Read

showsFromList :: Int -> ShowS -> ShowS
showsFromList precedence elements = showParen (precedence > 10) (showString "fromList " . elements)

readFromList :: Read a => ([a] -> container) -> ReadPrec container
readFromList = readFromListWith readPrec

readFromListWith :: ReadPrec [a] -> ([a] -> container) -> ReadPrec container
readFromListWith elements build = parens $ prec 10 $ do
  Ident "fromList" <- lexP
  build <$> elements
