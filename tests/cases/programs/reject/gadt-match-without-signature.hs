{-# LANGUAGE GADTs #-}
data Setting a where
  Volume :: Setting Int
  Muted :: Setting Bool

defaultOf Volume = 5
defaultOf Muted = False

main :: IO ()
main = print (defaultOf Volume :: Int)
