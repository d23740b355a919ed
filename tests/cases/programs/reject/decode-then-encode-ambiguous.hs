class Codec a where
  encode :: a -> String
  decode :: String -> a

instance Codec Int where
  encode = show
  decode = read

normalise :: String -> String
normalise s = encode (decode s)

main :: IO ()
main = putStrLn (normalise " 42")
