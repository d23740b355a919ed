{-# LANGUAGE ImplicitParams #-}
import Data.List (sortBy)

type Logging = (?indent :: Int, ?prefix :: String)

say :: Logging => String -> IO ()
say text = putStrLn (replicate ?indent ' ' ++ ?prefix ++ text)

nested :: Logging => (Logging => IO ()) -> IO ()
nested action = let ?indent = ?indent + 2 in action

sorted :: (?order :: a -> a -> Ordering) => [a] -> [a]
sorted = sortBy ?order

least items = head (sorted items)

scaled x = x * ?factor
  where unused = ()

main :: IO ()
main = do
  let ?indent = 0
      ?prefix = "- "
  say "top"
  nested (say "inner" >> nested (say "innermost"))
  let ?order = flip compare
  print (sorted [1, 3, 2 :: Int], least [4, 9])
  print (let ?factor = 3 in scaled 2 + let ?factor = 10 in scaled 2)
  print shown
  where
    shown = show ?value where ?value = True
