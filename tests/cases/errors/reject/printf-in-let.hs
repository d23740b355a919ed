import Text.Printf

main :: IO ()
main = do
  let report = printf "%d\n" (3 :: Int)
  return ()
