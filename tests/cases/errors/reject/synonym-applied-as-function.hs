store :: FilePath
store = "todo.txt"

main :: IO ()
main = store "x" >> print (-1 :: String)
