import Control.Monad.State
import Data.Foldable (traverse_)
import qualified Data.Map as M

data Turtle = Turtle { here :: (Int, Int), heading :: (Int, Int), ink :: M.Map (Int, Int) Char }

grow :: [(Char, String)] -> String -> [String]
grow rules = iterate (>>= \c -> maybe [c] id (lookup c rules))

turn :: ((Int, Int) -> (Int, Int)) -> State Turtle ()
turn f = modify $ \t -> t { heading = f (heading t) }

advance :: Char -> State Turtle ()
advance c = do
  Turtle (x, y) d@(dx, dy) m <- get
  let p = (x + dx, y + dy)
  put $ Turtle p d (M.insert p c m)

obey :: Char -> State Turtle ()
obey 'F' = do
  horizontal <- gets ((== 0) . snd . heading)
  traverse_ advance (if horizontal then "--+" else "|+")
obey '+' = turn (\(a, b) -> (-b, a))
obey '-' = turn (\(a, b) -> (b, -a))
obey _ = return ()

paint :: String -> String
paint prog = unlines [[M.findWithDefault ' ' (x, y) m | x <- extent xs] | y <- extent ys]
  where
    m = ink $ execState (traverse_ obey prog) (Turtle (0, 0) (1, 0) (M.singleton (0, 0) 'o'))
    (xs, ys) = unzip (M.keys m)
    extent = enumFromTo <$> minimum <*> maximum

main :: IO ()
main = do
  let hilbert = grow [('A', "+BF-AFA-FB+"), ('B', "-AF+BFB+FA-")] "A"
  putStr (paint (hilbert !! 3))
  putStr (paint (grow [('X', "X+YF+"), ('Y', "-FX-Y")] "FX" !! 5))
  print (map length (take 6 hilbert))
