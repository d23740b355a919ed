both :: ([a] -> Int) -> ([Int], String) -> (Int, Int)
both f (ns, s) =
  ( f ns
  , f s
  )

main :: IO ()
main = print (both length ([1, 2], "abc"))
