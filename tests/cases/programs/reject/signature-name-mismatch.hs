module Main where

isPalindrome :: String -> Bool
isPalindrom s = s == reverse s

main :: IO ()
main = do
  print (isPalindrom "level")
