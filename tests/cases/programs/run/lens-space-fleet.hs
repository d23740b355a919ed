import Control.Lens
import Control.Monad.State
import Data.Char (toUpper)
import qualified Data.Map as M

data Ship = Ship { _name :: String, _hull :: Int, _pos :: (Double, Double) } deriving Show
data Game = Game { _ships :: [Ship], _score :: M.Map String Int } deriving Show

name :: Lens' Ship String
name = lens _name (\s v -> s { _name = v })
hull :: Lens' Ship Int
hull = lens _hull (\s v -> s { _hull = v })
pos :: Lens' Ship (Double, Double)
pos f s = (\v -> s { _pos = v }) <$> f (_pos s)
ships :: Lens' Game [Ship]
ships = lens _ships (\g v -> g { _ships = v })
score :: Lens' Game (M.Map String Int)
score = lens _score (\g v -> g { _score = v })

volley :: String -> Double -> StateT Game IO ()
volley who range = do
  ships . traversed . filtered (\s -> s ^. pos . _1 <= range) . hull -= 30
  dead <- gets (toListOf (ships . folded . filtered ((<= 0) . view hull) . name))
  ships %= filter ((> 0) . _hull)
  total <- score . at who . non 0 <+= length dead
  zoom (ships . traversed . pos) $ both *= 0.5
  lift $ print (who, dead, total)

main :: IO ()
main = do
  let g0 = Game [Ship "kite" 25 (1, 2), Ship "heron" 50 (6, -4), Ship "osprey" 100 (12, 0)] M.empty
  g <- execStateT (volley "red" 5 >> volley "blue" 5 >> volley "red" 3) g0
  print g
  print (g0 ^? ships . ix 1 . pos . _2, g0 ^? ships . ix 7 . hull)
  print (sumOf (ships . each . hull) g0, maximumOf (ships . each . pos . both) g0)
  print (g0 & ships . mapped . name . _head %~ toUpper & toListOf (ships . traverse . name))
  print (g0 ^@.. ships . itraversed <. hull)
