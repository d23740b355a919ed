{-# LANGUAGE MultiWayIf #-}
grade :: Int -> Char
grade n = if | n -> 'A'
             | otherwise -> "B"

main :: IO ()
main = pure ()
