data Command = Command
  { keyword :: String
  , action :: Int -> Int
  }
  deriving (Show)

commands :: [Command]
commands = [Command "inc" (+ 1), Command "dbl" (* 2)]

main :: IO ()
main = mapM_ (putStrLn . keyword) commands
