import Data.Char (toUpper)

main :: IO ()
main = do
  line <- getLine
  loud <- map toUpper line
  putStrLn loud
