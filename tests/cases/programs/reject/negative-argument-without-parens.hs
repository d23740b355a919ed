clampTo :: Int -> Int -> Int -> Int
clampTo lo hi = max lo . min hi

volume :: Int -> Int
volume v = clampTo -10 10 v

main :: IO ()
main = print (volume 42)
