import Data.Char
import Data.List

data Mode = Plain | Upper | Numbered Int | Wrap Int deriving Read

wrap :: Int -> [String] -> [String]
wrap _ [] = []
wrap w ws = unwords line : wrap w rest
  where fits = length . takeWhile (<= w + 1) . scanl1 (+) $ map ((+ 1) . length) ws
        (line, rest) = splitAt (max 1 fits) ws

expandTabs :: String -> String
expandTabs = concat . snd . mapAccumL f 0
  where f col '\t' = let k = 4 - col `mod` 4 in (col + k, replicate k ' ')
        f col c    = (col + 1, [c])

process :: Mode -> [String] -> [String]
process _ [] = ["-- end --"]
process _ (".stop" : _) = ["-- stopped --"]
process m (('.' : cmd) : ls) =
  case reads cmd of
    [(m', junk)] | all isSpace junk -> process m' ls
    _ -> ("?? " ++ cmd) : process m ls
process m (l : ls) =
  case m of
    Plain      -> expandTabs l : process m ls
    Upper      -> map toUpper l : process m ls
    Numbered n -> (shows n ". " ++ l) : process (Numbered (n + 1)) ls
    Wrap w     -> wrap w (words l) ++ process m ls

main :: IO ()
main = interact (unlines . process Plain . lines)
