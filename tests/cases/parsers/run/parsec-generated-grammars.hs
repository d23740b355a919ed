-- Small grammars made from every primitive that asks whether input was consumed, on short inputs.
import Control.Monad (forM_)
import Data.List (foldl')
import Text.Parsec

type P = Parsec String Int String

next :: Int -> Int
next seed = (seed * 75 + 74) `mod` 65537

grammar :: Int -> Int -> P
grammar 0 seed =
  [string "a", string "ab", string "b", pure "", fail "no", "" <$ modifyState (+ 1), "" <$ eof] !! (seed `mod` 7)
grammar depth seed = case seed `mod` 10 of
  0 -> try left
  1 -> left <?> ("label" ++ show depth)
  2 -> lookAhead left
  3 -> concat <$> many (char 'a' *> left)
  4 -> try (left *> right) <|> right
  5 -> mkPT (runParsecT left)
  n | n < 8 -> left <|> right
  _ -> (++) <$> left <*> right
  where
    left = grammar (depth - 1) (next seed)
    right = grammar (depth - 1) (next (seed + depth))

outcome :: Int -> String -> String
outcome seed = show . runParser ((,,) <$> grammar 4 seed <*> getState <*> getInput) 0 ""

main :: IO ()
main = forM_ ["", "a", "b", "ab", "aab", "abab", "c"] $ \input -> do
  let outcomes = concatMap (`outcome` input) [1 .. 1500]
  print (input, length outcomes, foldl' (\hash c -> (hash * 31 + fromEnum c) `mod` 1000003) 0 outcomes)
