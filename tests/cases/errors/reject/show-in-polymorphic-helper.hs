report :: [a] -> IO ()
report items = mapM_ line (zip [1 :: Int ..] items)
  where
    line (i, item) = putStrLn (show i ++ show item)

main :: IO ()
main = pure ()
