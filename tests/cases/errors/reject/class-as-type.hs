describe :: Show -> String
describe x = show x

main :: IO ()
main = pure ()
