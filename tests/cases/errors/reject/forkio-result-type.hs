import Control.Concurrent

main :: IO ()
main = forkIO getLine
