report :: String -> Int -> String
report name score =
  name ++ " scored " ++ score ++ " points"

main :: IO ()
main = do
  putStrLn (report "Ann" 12)
  putStrLn (report "Bob" 9)
