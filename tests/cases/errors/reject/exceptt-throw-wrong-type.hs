import Control.Monad.Except

data AppError = NotFound | Denied

load :: Int -> ExceptT AppError IO String
load 0 = throwError "missing"
load _ = readFile "x"

main :: IO ()
main = pure ()
