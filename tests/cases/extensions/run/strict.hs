{-# LANGUAGE Strict #-}
import Control.Exception

data P = P Int ~Int
ignore x = ()
spare ~x = ()

attempt :: String -> (() -> ()) -> IO ()
attempt label f = do
  result <- try (evaluate (f ()))
  putStrLn (label ++ either (\(_ :: ErrorCall) -> ": forced") (const ": lazy") result)

main = do
  attempt "argument" (\_ -> ignore undefined)
  attempt "lazy argument" (\_ -> spare undefined)
  attempt "let" (\_ -> let x = undefined :: Int in ())
  attempt "lazy let" (\_ -> let ~x = undefined :: Int in ())
  attempt "nested" (\_ -> let (a, b) = (undefined :: Int, 'b') in ())
  attempt "case" (\_ -> case undefined :: Int of _ -> ())
  attempt "field" (\_ -> ignore (P undefined 1))
  attempt "lazy field" (\_ -> ignore (P 1 undefined))
