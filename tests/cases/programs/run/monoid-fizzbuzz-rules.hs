import Control.Applicative (ZipList (..))
import Control.Monad (guard)
import Data.Foldable (fold)
import Data.Maybe (fromMaybe)
import Data.Monoid

type Rule = Int -> Maybe String

(~>) :: Int -> String -> Rule
(d ~> word) n = word <$ guard (n `rem` d == 0)

play :: [Rule] -> Int -> String
play rules = fromMaybe . show <*> fold rules

data Stats = Stats { total :: Sum Int, allPositive :: All, firstEven :: First Int, trail :: Dual String }
  deriving Show

instance Semigroup Stats where
  Stats a b c d <> Stats e f g h = Stats (a <> e) (b <> f) (c <> g) (d <> h)

instance Monoid Stats where
  mempty = Stats mempty mempty mempty mempty

observe :: Int -> Stats
observe n = Stats (Sum n) (All (n > 0)) (First (n <$ guard (even n))) (Dual (show n))

main :: IO ()
main = do
  putStrLn . unwords $ map (play [3 ~> "Fizz", 5 ~> "Buzz"]) [1 .. 16]
  putStrLn . unwords $ map (play [3 ~> "Fizz", 5 ~> "Buzz", 7 ~> "Bazz"]) [100 .. 106]
  print (foldMap observe [3, 8, -1, 6])
  print (mempty :: Stats)
  print (getAlt (foldMap (Alt . ($ 35)) [3 ~> "a", 5 ~> "b", 7 ~> "c"]))
  print (foldMap (Ap . fmap Product) [Just 2, Just 21], foldMap Endo [(+ 1), (* 2)] `appEndo` 5)
  print ((,) <$> ZipList "abc" <*> ZipList [1 ..])
  (putStr "monoidal " <> putStrLn "IO") <> mempty
