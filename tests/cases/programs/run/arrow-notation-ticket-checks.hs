{-# LANGUAGE Arrows #-}
import Control.Arrow
import Control.Category
import Prelude hiding (id, (.))

-- | A computation that also knows which checks it would run.
data Check a b = Check { steps :: [String], runCheck :: a -> Either String b }

instance Category Check where
  id = Check [] Right
  Check m g . Check n f = Check (n ++ m) (\a -> f a >>= g)

instance Arrow Check where
  arr f = Check [] (Right . f)
  first (Check n f) = Check n (\(a, c) -> (\b -> (b, c)) <$> f a)

instance ArrowChoice Check where
  left (Check n f) = Check n (either (fmap Left . f) (Right . Right))

ensure :: String -> (a -> Bool) -> Check a a
ensure name p = Check [name] (\a -> if p a then Right a else Left ("failed: " ++ name))

number :: Check String Int
number = ensure "numeric" (all (`elem` ['0' .. '9'])) >>> ensure "non-empty" (not . null) >>^ read

ticket :: Check (String, String) Int
ticket = proc (age, seats) -> do
  years <- number -< age
  n <- ensure "at most 6 seats" (<= 6) <<< number -< seats
  let full = 12 * n
  if years < 16
    then do
      _ <- ensure "children book one seat" (== 1) -< n
      returnA -< full `div` 2
    else returnA -< full

main :: IO ()
main = do
  print (steps ticket)
  mapM_ (print . runCheck ticket) [("30", "2"), ("9", "1"), ("9", "3"), ("x", "1"), ("40", ""), ("40", "7")]
  print (runCheck (number *** number >>> arr (uncurry (+))) ("1", "2"))
  print (map (runCheck (number ||| arr length)) [Left "55", Right "abc"])
