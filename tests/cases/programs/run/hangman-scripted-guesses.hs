import Control.Monad (forever, when)
import Data.Char (isAlpha, toLower)
import Data.List (intersperse, sort)
import Data.Maybe (fromMaybe, isJust)
import System.Exit
import System.IO

data Puzzle = Puzzle String [Maybe Char] [Char]

instance Show Puzzle where
  show (Puzzle _ found tried) =
    (intersperse ' ' $ fmap (fromMaybe '_') found) ++ "  tried: " ++ sort tried

guess :: Puzzle -> Char -> Puzzle
guess (Puzzle w found tried) c = Puzzle w (zipWith f w found) (c : tried)
  where f x old = if x == c then Just x else old

play :: Puzzle -> IO ()
play p@(Puzzle w found tried) = do
  when (all isJust found) $ do
    putStrLn "You win!"
    exitSuccess
  when (length (filter (`notElem` w) tried) >= 4) $ do
    hPutStrLn stderr ("Hanged. It was " ++ show w)
    exitWith (ExitFailure 3)
  print p
  putStr "Letter? "
  l <- getLine
  case map toLower l of
    [c] | c `elem` tried -> putStrLn "Already tried." >> play p
        | isAlpha c -> do putStrLn (if c `elem` w then "Yes" else "No")
                          play (guess p c)
    _ -> do
      putStrLn "One letter, please."
      play p

main :: IO ()
main = do
  hSetBuffering stdout NoBuffering
  let w = "applicative"
  play (Puzzle w (Nothing <$ w) [])
