{-# LANGUAGE DeriveFunctor #-}
data Handler a = Handler
  { label :: String
  , handle :: a -> IO ()
  } deriving Functor

main :: IO ()
main = handle (Handler "printer" print) 'x'
