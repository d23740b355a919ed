greet :: String -> IO ()
greet name = putStrLn ("Hello, " ++ name)

main :: IO ()
main = do
  putStrLn "Guests:"
  map greet ["Ann", "Bo"]
  putStrLn "Done"
