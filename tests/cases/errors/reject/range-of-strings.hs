letters :: [String]
letters = ["a" .. "z"]

main :: IO ()
main = pure ()
