{-# OPTIONS_GHC -Wname-shadowing -Werror #-}
f x = \x -> x

main :: IO ()
main = pure ()
