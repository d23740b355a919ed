main :: String
main = "hello"
