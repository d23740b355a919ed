import Control.Monad.Trans.Select
import Control.Monad.Trans.Writer.CPS
import Control.Monad.Trans.Reader
import Control.Monad.Trans.Class
import Control.Applicative.Backwards
import Data.Functor.Reverse
import Data.Foldable
import Data.List (tails)
import Data.Maybe (fromMaybe)
import Data.Monoid

choose :: [a] -> Select Bool a
choose xs = select $ \ok -> fromMaybe (last xs) (find ok xs)

safe :: [Int] -> Bool
safe qs = and [q /= r && abs (q - r) /= d | q : rs <- tails qs, (d, r) <- zip [1 ..] rs]

colouring :: [(Int, Int)] -> String
colouring es = runSelect (traverse (const (choose "rgb")) [0 .. 4]) (\cs -> all (\(a, b) -> cs !! a /= cs !! b) es)

draw :: [Int] -> ReaderT Char (Writer (String, Sum Int)) ()
draw qs = for_ qs $ \q -> do
  piece <- ask
  lift (tell ([if c == q then piece else '.' | c <- [1 .. length qs]] ++ "\n", Sum q))

main :: IO ()
main = do
  let qs = runSelect (sequence (replicate 5 (choose [1 .. 5]))) safe
      (picture, total) = execWriter (runReaderT (withReaderT head (draw qs)) "Queen")
  putStr picture
  print (qs, total)
  putStrLn (colouring [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (1, 3)])
  forwards (traverse_ (Backwards . print) (take 2 qs))
  print (toList (Reverse qs), Reverse (Just 1))
