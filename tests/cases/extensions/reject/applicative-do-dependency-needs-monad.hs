{-# LANGUAGE ApplicativeDo #-}
import Control.Applicative
sums :: ZipList Int
sums = do
  x <- ZipList [1, 2, 3]
  y <- ZipList [x, 20]
  pure (x + y)
main = print sums
