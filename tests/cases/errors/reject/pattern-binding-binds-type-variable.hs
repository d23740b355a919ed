main :: IO ()
main = let (y :: b) = 'c' in print y
