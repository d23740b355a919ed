import qualified Data.Text as T

main :: IO ()
main = putStrLn (T.toUpper "abc")
