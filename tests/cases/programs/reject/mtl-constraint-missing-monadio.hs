import Control.Monad.Reader

data Config = Config { verbose :: Bool, name :: String }

banner :: MonadReader Config m => m ()
banner = do
  n <- asks name
  liftIO (putStrLn ("starting " ++ n))

main :: IO ()
main = runReaderT banner (Config True "svc")
