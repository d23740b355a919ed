initials :: [String] -> String
initials [] = ""
initials (w:ws) = head w ++ "." ++ initials ws

main :: IO ()
main = do
  line <- getLine
  putStrLn (initials (words line))
