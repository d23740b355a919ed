-- CS101 lab 9, interactive gradebook
import System.IO
import Control.Monad (when)
import Data.List (sortBy, genericLength)

type Book = [(String, [Float])]

letter :: Float -> Char
letter x
    | x >= 90   = 'A'
    | x >= 75   = 'B'
    | x >= 60   = 'C'
    | otherwise = 'F'

mean xs = sum xs / genericLength xs

prompt :: String -> IO String
prompt s = do putStr s
              hFlush stdout
              getLine

menu :: Book -> IO ()
menu book = do
    choice <- prompt "(a)dd (r)eport (q)uit> "
    if choice == "q"
    then putStrLn "Goodbye!"
    else if choice == "a" then do
        name <- prompt "name: "
        marks <- prompt "marks: "
        menu ((name, map read (words marks)) : book)
    else do
        when (choice /= "r") (putStrLn "I guess you mean report")
        let ranked = sortBy (\(_, a) (_, b) -> compare (mean b) (mean a)) book
        putStrLn ""
        sequence_ [putStrLn (n ++ "\t" ++ show (mean m) ++ "\t" ++ [letter (mean m)]) | (n, m) <- ranked]
        menu book

main = do
    hSetBuffering stdout NoBuffering
    menu []
