a = do { x <- getLine }
b = do { print 1; let {x = 1} }
c = do {}
d x = case x of {}

main :: IO ()
main = pure ()
