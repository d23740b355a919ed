data Shown = forall a. Show a => Shown a

same :: Shown -> Shown -> Bool
same (Shown a) (Shown b) = a == b

main :: IO ()
main = pure ()
