report :: (String -> IO ()) -> String -> IO ()
report f s = f s

name :: String
name = "x"

main :: IO ()
main = report (aputStrLn) (name 3)
