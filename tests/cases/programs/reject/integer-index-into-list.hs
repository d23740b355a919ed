digits :: [String]
digits = ["zero", "one", "two", "three"]

spell :: Integer -> String
spell n
  | n < 4 = digits !! n
  | otherwise = "many"

main :: IO ()
main = putStrLn (spell 2)
