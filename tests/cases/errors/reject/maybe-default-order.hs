safeLength :: Maybe String -> Int
safeLength = maybe length 0

main :: IO ()
main = pure ()
