data Inner = Inner
data Outer = Outer Inner Int deriving Show

main :: IO ()
main = pure ()
