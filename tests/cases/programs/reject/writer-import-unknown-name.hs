import Control.Monad.Writer (Writer, tell, execWriter, writeLog)

gcd' :: Int -> Int -> Writer [String] Int
gcd' a 0 = a <$ tell ["done"]
gcd' a b = tell [show (a, b)] >> gcd' b (a `mod` b)

main :: IO ()
main = mapM_ putStrLn (execWriter (gcd' 84 36))
