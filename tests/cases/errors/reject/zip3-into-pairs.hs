numbered :: [String] -> [(Int, String)]
numbered names = [(i, n) | (i, n) <- zip3 [1 ..] names names]

main :: IO ()
main = pure ()
