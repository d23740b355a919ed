import Control.Monad.Reader

data Config = Config { port :: Int }

address :: Reader Config String
address = do
  p <- asks port
  host <- ask
  return (host ++ ":" ++ show p)

main :: IO ()
main = pure ()
