{-# LANGUAGE NamedFieldPuns, ParallelListComp, RecordWildCards, RecursiveDo, ViewPatterns #-}
import qualified Data.List as L
import Data.Maybe as L (fromMaybe)
import Prelude hiding (lookup, (+))
import qualified Prelude as P

data Box = Box { width, height :: Int } deriving (Show)

topWidth = 3

infixr 5 +
a + b = a - b

lookup :: Int -> Int
lookup = Main.topWidth `seq` negate

main :: IO ()
main = do
  print (10 + 3 + 2, 10 P.+ 3, - 2 ^ 2, lookup 1, L.fromMaybe 0 (L.lookup 1 [(1, 2)]))
  let infixl 7 +
      a + b = a - b
  print (10 + 3 + 2, 2 * 5 + 1)
  print (let width = 1; height = 2 in Box {..})
  print [(x, y) | x <- "abc", let z = x | y <- [1 :: Int ..]]
  print ((\f (f -> n) -> n) length "four")
  xs <- mdo { let {ys = 1 : zs}; zs <- pure (2 : ys); pure (take 4 ys) }
  print xs
