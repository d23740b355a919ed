shout :: [String] -> IO [String]
shout names = traverse (++ "!") names

main :: IO ()
main = pure ()
