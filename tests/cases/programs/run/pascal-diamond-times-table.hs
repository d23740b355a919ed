main :: IO ()
main = do
    putStrLn "How big?"
    input <- getLine
    let n = read input :: Int
    putStr (timesTable n)
    mapM_ putStrLn (diamond n)
    mapM_ (putStrLn . centre 24 . unwords . map show) (take n pascal)
    putStrLn "Your name?"
    name <- getLine
    putStr (box ["Well done,", name ++ "!"])
    putStrLn "Again?"
    answer <- getLine
    if answer == "y" then main else putStrLn "Bye"

padLeft w s = replicate (w - length s) ' ' ++ s

centre w s = padLeft ((w + length s) `div` 2) s

timesTable n = unlines [concat [padLeft 4 (show (a * b)) | b <- [1 .. n]] | a <- [1 .. n]]

diamond n = top ++ tail (reverse top)
    where top = [centre (2 * n) (row ++ tail (reverse row)) | c <- take n ['A' ..], let row = ['A' .. c]]

pascal = [[fac n `div` (fac k * fac (n - k)) | k <- [0 .. n]] | n <- [0 ..]]

fac 0 = 1
fac n = n * fac (n - 1)

box ls = unlines ([edge] ++ ["| " ++ padLeft w l ++ " |" | l <- ls] ++ [edge])
    where w = maximum (map length ls)
          edge = "+" ++ replicate (w + 2) '-' ++ "+"
