firstLetter :: String -> String
firstLetter name = head name

main :: IO ()
main = pure ()
