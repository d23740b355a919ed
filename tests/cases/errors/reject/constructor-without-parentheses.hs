fromMaybe' :: a -> Maybe a -> a
fromMaybe' d Nothing = d
fromMaybe' d Just x = x

main :: IO ()
main = pure ()
