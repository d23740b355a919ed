{-# LANGUAGE PatternGuards #-}
import Data.List (intercalate)
import Control.Monad (foldM_)

data Entry = File String Int | Dir String [Entry] deriving Show
data Crumb = Crumb String [Entry] [Entry]
type Zipper = (Entry, [Crumb])

nameOf (File n _) = n
nameOf (Dir n _) = n

size (File _ s) = s
size (Dir _ es) = sum (size <$> es)

up :: Zipper -> Either String Zipper
up (e, Crumb n l r : cs) = Right (Dir n (l ++ e : r), cs)
up _ = Left "already at the root"

top z = either (const z) top (up z)

command :: [String] -> Zipper -> Either String Zipper
command ["cd", ".."] z = up z
command ["cd", "/"] z = Right (top z)
command ["cd", d] (Dir n es, cs)
  | (l, e@Dir{} : r) <- break ((== d) . nameOf) es = Right (e, Crumb n l r : cs)
  | otherwise = Left (d ++ ": no such directory")
command ["mkdir", d] (Dir n es, cs) = Right (Dir n (es ++ [Dir d []]), cs)
command ["put", f, s] (Dir n es, cs) | [(k, "")] <- reads s = Right (Dir n (es ++ [File f k]), cs)
command ws _ = Left ("what is " ++ show (unwords ws) ++ "?")

tree :: Entry -> [String]
tree e = (nameOf e ++ " (" ++ show (size e) ++ ")") : case e of
  Dir _ es@(_ : _) -> concatMap (hang "├── " "│   ") (init es) ++ hang "└── " "    " (last es)
  _ -> []
  where hang a b = zipWith (++) (a : repeat b) . tree

main :: IO ()
main = getContents >>= foldM_ step (Dir "~" [], []) . lines
  where
    step z@(e, cs) l = do
      putStrLn $ intercalate "/" (reverse (nameOf e : [n | Crumb n _ _ <- cs])) ++ "$ " ++ l
      if l == "tree" then z <$ mapM_ putStrLn (tree e)
                     else either ((z <$) . putStrLn) return (command (words l) z)
