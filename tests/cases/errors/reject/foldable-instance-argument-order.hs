data Rose a = Rose a [Rose a]

instance Foldable Rose where
  foldr f z (Rose x children) = f (foldr (flip (foldr f)) z children) x

main :: IO ()
main = pure ()
