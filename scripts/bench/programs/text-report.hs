{-# LANGUAGE OverloadedStrings #-}

import Data.Char (isAlpha)
import qualified Data.Map as Map
import qualified Data.Text as Text
import Text.Printf (printf)

data Reading = Reading {station :: String, level :: Double} deriving (Show, Read)

main :: IO ()
main = do
  let readings = [Reading ('s' : show (n `mod` 40)) (fromIntegral (n * n `mod` 1000) / 8) | n <- [1 .. 6000 :: Int]]
      totals = Map.fromListWith (+) [(station r, level r) | r <- map (read . show) readings]
      report = concat [printf "%-6s %10.2f\n" (station r) (level r) | r <- readings] :: String
      body = Text.replicate 60 (Text.pack report)
  print (sum totals, length report)
  print (length (filter (Text.any isAlpha) (concatMap Text.words (Text.lines (Text.toUpper body)))))
