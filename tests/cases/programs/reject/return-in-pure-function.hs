countVowels :: String -> Int
countVowels s = do
  let vs = filter (`elem` "aeiou") s
  return (length vs)

main :: IO ()
main = do
  print (countVowels "education")
