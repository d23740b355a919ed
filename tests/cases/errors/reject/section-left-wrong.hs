names :: [String] -> [String]
names = map ('>' ++)

main :: IO ()
main = pure ()
