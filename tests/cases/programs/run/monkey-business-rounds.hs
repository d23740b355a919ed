{-# LANGUAGE NamedFieldPuns #-}
import Text.ParserCombinators.ReadP
import Data.Char (isDigit)
import qualified Data.IntMap.Strict as IM
import Data.List (sortBy, foldl')

data Monkey = Monkey { items :: ![Int], op :: Int -> Int, divisor, yes, no :: Int, seen :: !Int }

int :: ReadP Int
int = read <$> munch1 isDigit

monkey :: ReadP Monkey
monkey = do
  items <- int `sepBy` string ", " <* string " | old "
  f <- choice [(+) <$ char '+', (*) <$ char '*'] <* skipSpaces
  arg <- (const <$> int) <++ (id <$ string "old")
  [divisor, yes, no] <- count 3 (string " | " *> int)
  return Monkey { items, op = f <*> arg, divisor, yes, no, seen = 0 }

turn :: (Int -> Int) -> IM.IntMap Monkey -> Int -> IM.IntMap Monkey
turn calm ms i = foldl' throw (IM.insert i m { items = [], seen = seen + length items } ms) items
  where
    m@Monkey { items, op, divisor, yes, no, seen } = ms IM.! i
    throw acc w = let w' = calm (op w) in IM.adjust (give w') (if w' `rem` divisor == 0 then yes else no) acc

give w m = m { items = items m ++ [w] }

main :: IO ()
main = do
  [(parsed, _)] <- readP_to_S (endBy monkey (char '\n') <* eof) <$> getContents
  let ms = IM.fromAscList (zip [0 ..] parsed)
      play n calm = iterate (\s -> foldl' (turn calm) s (IM.keys s)) ms !! n
      business = product . take 2 . sortBy (flip compare) . map seen . IM.elems
  print (items <$> play 1 (`div` 3))
  print (business (play 20 (`div` 3)))
  print (business (play 400 (`mod` foldr (lcm . divisor) 1 ms)))
