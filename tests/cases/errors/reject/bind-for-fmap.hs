import Data.Char

main :: IO ()
main = getLine >>= map toUpper >>= putStrLn
