import Control.Monad.Trans.Maybe

ask :: MaybeT IO String
ask = do
  line <- getLine
  if null line then Nothing else return line

main :: IO ()
main = pure ()
