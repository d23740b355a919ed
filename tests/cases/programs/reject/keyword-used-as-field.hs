data Token = Token
  { text :: String
  , type :: String
  , line :: Int
  } deriving Show

main :: IO ()
main = print (Token "x" "ident" 1)
