main :: IO ()
main = interact (length . lines)
