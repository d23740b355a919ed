module Main (main) where

import Control.Monad (foldM)
import qualified Data.Set as Set
import Text.Read (readMaybe)

data Heading = N | E | S | W deriving (Show, Read, Eq, Enum, Bounded)

class (Eq a, Enum a, Bounded a) => Cyclic a where
  next, prev :: a -> a
  next x = if x == maxBound then minBound else succ x
  prev x = if x == minBound then maxBound else pred x

instance Cyclic Heading

data Rover = Rover { x :: Int, y :: Int, facing :: Heading } deriving (Show, Read)
data Fault = Blocked Rover | BadCommand Char deriving Show

drive :: Set.Set (Int, Int) -> Rover -> Char -> Either Fault Rover
drive _ r 'L' = pure r { facing = prev $ facing r }
drive _ r 'R' = pure r { facing = next $ facing r }
drive rocks r@(Rover x y h) 'M'
  | (x', y') `Set.member` rocks = Left (Blocked r)
  | otherwise = Right r { x = x', y = y' }
  where
    x' = (x + fromEnum (h == E) - fromEnum (h == W)) `mod` 10
    y' = (y + fromEnum (h == N) - fromEnum (h == S)) `mod` 10
drive _ _ c = Left (BadCommand c)

main :: IO ()
main = do
  rocks <- readLn
  let loop (start : cmds : rest) = do
        putStrLn $ case readMaybe start of
          Nothing -> "cannot read " ++ show start
          Just r -> show (foldM (drive rocks) r cmds)
        loop rest
      loop _ = print rocks
  loop . lines =<< getContents
