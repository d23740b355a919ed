import Control.Monad
import Control.Monad.State
import Data.List (sortOn)
import qualified Data.Map as Map
import System.Random

data Card = Pip Int | Face | Ace deriving (Show, Eq)
data Outcome = Bust | Lose | Push | Win deriving (Show, Eq, Ord)

score :: [Card] -> Int
score cs = last (hard : [hard + 10 | Ace `elem` cs, hard <= 11])
  where hard = sum [case c of { Pip n -> n; Face -> 10; Ace -> 1 } | c <- cs]

shoe :: RandomGen g => g -> [Card]
shoe g = map snd . sortOn fst $ zip (randoms g1 :: [Int]) deck
  where deck = concat (replicate 4 (Ace : map Pip [2 .. 10] ++ replicate 3 Face))
        g1 = fst (split g)

draw :: State [Card] Card
draw = state (\(c : cs) -> (c, cs))

playTo :: Int -> State [Card] [Card]
playTo limit = replicateM 2 draw >>= go
  where go hand | score hand >= limit = pure hand
                | otherwise = draw >>= go . (: hand)

game :: Int -> State [Card] (Outcome, [Card], [Card])
game limit = do
  me <- playTo limit
  dealer <- playTo 17
  let result | score me > 21 = Bust
             | score dealer > 21 = Win
             | otherwise = [Lose, Push, Win] !! fromEnum (compare (score me) (score dealer))
  pure (result, me, dealer)

main :: IO ()
main = do
  mapM_ print (evalState (replicateM 4 (game 16)) (shoe (mkStdGen 21)))
  let shoes = map (shoe . mkStdGen) [1 .. 60]
  forM_ [12, 15, 18] $ \limit ->
    print (limit, Map.toList (Map.fromListWith (+) [(o, 1) | (o, _, _) <- evalState (game limit) <$> shoes]))
