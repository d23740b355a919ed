{-# LANGUAGE OverloadedStrings #-}
import qualified Data.Text as T

isVowel :: Char -> Bool
isVowel c = c `elem` "aeiou"

main :: IO ()
main = print (T.length (T.filter isVowel "education"))
