data P = P {x :: !Int, y :: Int}

main = print (y P {y = 1})
