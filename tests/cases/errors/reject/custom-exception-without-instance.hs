import Control.Exception

data Oops = Oops deriving Show

main :: IO ()
main = throwIO Oops
