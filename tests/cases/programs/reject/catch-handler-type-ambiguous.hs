import Control.Exception

loadConfig :: FilePath -> IO String
loadConfig path =
  readFile path `catch` \e -> do
    putStrLn "using defaults"
    return "port=80"

main :: IO ()
main = loadConfig "app.conf" >>= putStrLn
