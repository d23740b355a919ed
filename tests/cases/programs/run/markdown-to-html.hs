{-# LANGUAGE ViewPatterns #-}
import Data.Char (isDigit, isSpace)
import Data.List (stripPrefix, isPrefixOf)

data Block = Heading Int String | Para String | Items Bool [String] | Code [String] | Quote [Block] deriving Show

blocks :: [String] -> [Block]
blocks [] = []
blocks ((all isSpace -> True) : ls) = blocks ls
blocks ((span (== '#') -> (length -> n, ' ' : t)) : ls) | n > 0 = Heading n t : blocks ls
blocks ("```" : (break (== "```") -> (c, ls))) = Code c : blocks (drop 1 ls)
blocks (span (">" `isPrefixOf`) -> (q@(_ : _), ls)) = Quote (blocks (map (drop 2) q)) : blocks ls
blocks (run (stripPrefix "- ") -> (is@(_ : _), ls)) = Items False is : blocks ls
blocks (run (stripPrefix ". " . dropWhile isDigit) -> (is@(_ : _), ls)) = Items True is : blocks ls
blocks (break null -> (p, ls)) = Para (unwords p) : blocks ls

run :: (a -> Maybe b) -> [a] -> ([b], [a])
run f ((f -> Just y) : (run f -> (ys, r))) = (y : ys, r)
run _ r = ([], r)

tag t s = concat ["<", t, ">", s, "</", t, ">"]
escape = concatMap (\c -> maybe [c] id (lookup c [('<', "&lt;"), ('&', "&amp;")]))

inline "" = ""
inline ('*' : (break (== '*') -> (s, _ : r))) = tag "em" (inline s) ++ inline r
inline ('`' : (break (== '`') -> (s, _ : r))) = tag "code" (escape s) ++ inline r
inline (c : r) = escape [c] ++ inline r

html (Heading n t) = tag ('h' : show n) (inline t)
html (Para t) = tag "p" (inline t)
html (Items o is) = tag (if o then "ol" else "ul") (foldMap (tag "li" . inline) is)
html (Code c) = tag "pre" (escape (unlines c))
html (Quote bs) = tag "blockquote" (bs >>= html)

main = interact (unlines . map html . blocks . lines)
