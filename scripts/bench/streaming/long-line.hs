-- While the first line is consumed, the thunk for the second must let go of it.
main :: IO ()
main = mapM_ (print . length) (lines (replicate (5 * 10 ^ 7) 'x' ++ "\nend"))
