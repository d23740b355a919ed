describe :: Int -> String
describe 0 = prefix ++ "zero"
describe n = prefix ++ show n
  where prefix = "number "

main :: IO ()
main = pure ()
