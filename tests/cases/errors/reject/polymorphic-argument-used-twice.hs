both f = (f True, f 'c')

main :: IO ()
main = pure ()
