import Control.Monad.Writer

step :: Int -> Writer [String] Int
step n = do
  tell "step"
  return (n + 1)

main :: IO ()
main = pure ()
