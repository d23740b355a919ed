{-# LANGUAGE OverloadedStrings #-}
import Data.String
import Data.List (intersperse)

data Doc = Nil | Text String | Line String | Nest Int Doc | Cat Doc Doc | Group Doc

instance Semigroup Doc where (<>) = Cat
instance Monoid Doc where mempty = Nil
instance IsString Doc where fromString = Text

render :: Int -> Doc -> String
render w d = go 0 [(0, False, d)]
  where
    go _ [] = ""
    go k ((i, flat, x) : z) = case x of
      Nil -> go k z
      Text s -> s ++ go (k + length s) z
      Line s | flat -> s ++ go (k + length s) z
             | otherwise -> '\n' : replicate i ' ' ++ go i z
      Nest j y -> go k ((i + j, flat, y) : z)
      Cat a b -> go k ((i, flat, a) : (i, flat, b) : z)
      Group y | let one = go k ((i, True, y) : z), flat || fits (w - k) one -> one
              | otherwise -> go k ((i, False, y) : z)
    fits n = null . drop n . takeWhile (/= '\n')

class Pretty a where
  pretty :: a -> Doc
  prettyList :: [a] -> Doc
  prettyList = enclose "[" "]" . map pretty

enclose l r ds = Group (l <> Nest 2 (Line "" <> mconcat (intersperse ("," <> Line " ") ds)) <> Line "" <> r)

instance Pretty Int where pretty = Text . show
instance Pretty Char where { pretty = Text . show; prettyList = Text . show }
instance Pretty a => Pretty [a] where pretty = prettyList
instance (Pretty a, Pretty b) => Pretty (a, b) where pretty (a, b) = enclose "(" ")" [pretty a, pretty b]

main :: IO ()
main = mapM_ (\w -> putStrLn (render w (pretty value))) [90, 40, 16]
  where value :: [(String, [Int])]
        value = [("squares", map (^ 2) [1 .. 6]), ("none", []), ("pair", [-1, 1])]
