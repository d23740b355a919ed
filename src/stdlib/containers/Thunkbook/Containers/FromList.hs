-- | Every container is shown, and read, as @fromList@ applied to its elements.
module Thunkbook.Containers.FromList (showsFromList, readFromList) where

import Text.Read

showsFromList :: Int -> ShowS -> ShowS
showsFromList precedence elements = showParen (precedence > 10) (showString "fromList " . elements)

readFromList :: Read a => ([a] -> container) -> ReadPrec container
readFromList build = parens $ prec 10 $ do
  Ident "fromList" <- lexP
  build <$> readPrec
