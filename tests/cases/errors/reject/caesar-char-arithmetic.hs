import Data.Char

shift :: Int -> Char -> Char
shift n c = chr (c + n)

main :: IO ()
main = pure ()
