data Server = Server { host :: String, port :: Int }

url :: Server -> String
url Server{..} = "http://" ++ host ++ ":" ++ show port

main :: IO ()
main = do
  putStrLn (url (Server "example.org" 8080))
