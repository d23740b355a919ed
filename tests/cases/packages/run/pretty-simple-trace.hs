{-# OPTIONS_GHC -Wno-deprecations #-}

import Debug.Pretty.Simple

main :: IO ()
main = do
  print (length (pTraceShowId [Just 'a', Nothing]))
  pTraceM "step (1, 2)"
  pTraceShowMNoColor ("x", [1 :: Int])
  print (fst (pTraceShowWith snd ('k', [2, 3 :: Int]), pTrace "never" ()))
  print (pTraceWith show [4, 5 :: Int])
