{-# LANGUAGE OverloadedLists, TypeFamilies #-}
import Data.List.NonEmpty (NonEmpty)
import GHC.Exts (IsList (..))

newtype Stack a = Stack [a] deriving (Show, Read, Eq, Ord)
instance IsList (Stack a) where
  type Item (Stack a) = a
  fromList = Stack . reverse
  toList (Stack xs) = reverse xs

depth :: Stack a -> String
depth [] = "empty"
depth [_] = "one"
depth _ = "more"

main = do
  print ([1, 2, 3] :: Stack Int, ['a' .. 'd'] :: NonEmpty Char, [] :: Stack ())
  mapM_ (putStrLn . depth) ([[], [1], [1 .. 5]] :: [Stack Int])
