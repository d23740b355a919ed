data Light = Red | Amber | Green

wait :: Light -> Int
wait l = case l of
    Red -> 30
     Amber -> 3
    Green -> 0

main :: IO ()
main = print (wait Red)
