module Main where

import System.IO
import Text.Read (readMaybe)

prompt :: Read a => String -> IO a
prompt question = do
	putStr (question ++ " ")
	hFlush stdout
	answer <- getLine
	case readMaybe answer of
		Just v -> return v
		Nothing -> do
			putStrLn ("Sorry, I don't understand " ++ show answer)
			prompt question

-- the computer guesses, I answer LT, GT or EQ
search :: Int -> Int -> Int -> IO (Maybe Int)
search tries low high
	| low > high = return Nothing
	| otherwise = do
		let guess = (low + high) `div` 2
		reply <- prompt ("Is it " ++ show guess ++ "?")
		case reply of
			EQ -> return (Just tries)
			LT -> search (tries + 1) low (guess - 1)
			GT -> search (tries + 1) (guess + 1) high

main :: IO ()
main = do
	(low, high) <- prompt "Range?"
	result <- search 1 low high
	putStrLn (maybe "You cheated!" (\n -> "Got it in " ++ show n) result)
	again <- prompt "Again?"
	if again
		then main
		else putStrLn "Thanks for playing"
