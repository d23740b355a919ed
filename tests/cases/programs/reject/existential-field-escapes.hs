data Widget = forall w. Show w => Widget String w

label :: Widget -> String
label (Widget l _) = l

payload (Widget _ w) = w

main :: IO ()
main = mapM_ (putStrLn . label) [Widget "n" (1 :: Int), Widget "b" True]
