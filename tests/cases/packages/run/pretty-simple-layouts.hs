import qualified Data.Map as Map
import Text.Pretty.Simple

data Tree = Leaf | Node Tree Int Tree | Tree :* Tree | Named {name :: String, kids :: [Tree]} deriving (Show)

tree :: Tree
tree = Node (Node Leaf (-1) (Named "a\nb" [Leaf, Leaf])) 2 (Named "c" [] :* Node Leaf 3 Leaf)

texts :: [String]
texts =
  [ show tree
  , show [(1, 'a'), (2, 'b')]
  , show [[[1, 2], [3]], [], [[4]]]
  , show (Map.fromList [("k", [Just 1.5e-3, Nothing]), ("l", [])])
  , show (Just (Just "one\ntwo"), (), [()])
  , "[1,,2] ( a , b )  tail  "
  , "  lead (x,y) mid {p = 0x1F, q = 1e5} end"
  , "Time 2024-01-02 03:04:05.5 UTC [a1, _2, it's]"
  , "stray ) and ] here, too"
  , "two\nlines (a,\nb)"
  , "\"top\\nlevel\" \"open"
  , "before, after"
  , ""
  ]

main :: IO ()
main = do
  let plain = defaultOutputOptionsNoColor
      compact width = plain {outputOptionsCompact = True, outputOptionsPageWidth = width}
      styles = [plain, compact 80, compact 24, (compact 30) {outputOptionsCompactParens = True, outputOptionsInitialIndent = 2}]
  sequence_ [pPrintStringOpt NoCheckColorTty style text | style <- styles, text <- texts]
  mapM_ (print . pString) (take 3 (drop 6 texts))
