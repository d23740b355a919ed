{-# LANGUAGE QualifiedDo #-}
module Main (main) where
import Prelude hiding ((>>))
import qualified Prelude as P

(>>) :: String -> String -> String
a >> b = a ++ ", " ++ b

main = P.do
  line <- pure Main.listed
  putStrLn line

listed = Main.do
  "one"
  "two"
  "three"
