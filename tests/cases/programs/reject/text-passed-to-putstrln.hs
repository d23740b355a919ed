{-# LANGUAGE OverloadedStrings #-}
import Data.Text (Text)
import qualified Data.Text as T

greet :: Text -> Text
greet who = "Hello, " <> T.toTitle who

main :: IO ()
main = do
  putStrLn "starting"
  putStrLn $ greet "world"
