{-# LANGUAGE GADTs, KindSignatures #-}
data Status = Draft | Published

data Post (s :: Status) where
  New :: String -> Post 'Draft
  Publish :: Post 'Draft -> Post 'Published

main :: IO ()
main = case Publish (New "hi") of
  Publish (New t) -> putStrLn t
