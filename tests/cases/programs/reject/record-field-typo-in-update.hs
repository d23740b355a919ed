data Config = Config { host :: String, port :: Int, verbose :: Bool } deriving Show

defaults :: Config
defaults = Config { host = "example", port = 80, verbose = False }

debug :: Config
debug = defaults { port = 8080, verbos = True }

main :: IO ()
main = print debug
