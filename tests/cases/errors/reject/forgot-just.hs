safeDiv :: Int -> Int -> Maybe Int
safeDiv _ 0 = Nothing
safeDiv x y = x `div` y

main :: IO ()
main = pure ()
