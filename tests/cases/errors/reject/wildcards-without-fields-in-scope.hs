{-# LANGUAGE RecordWildCards #-}
data Config = Config { host :: String, port :: Int }

address :: Config -> String
address Config {..} = host ++ ":" ++ port

main :: IO ()
main = pure ()
