import Control.Monad (replicateM, zipWithM)
import Control.Monad.Reader
import Control.Monad.State.Strict
import Data.List (sortOn)
import System.Random (Random, StdGen, mkStdGen, randomR)

data Params = Params { target :: String, population :: Int, mutation :: Double }

type GA = ReaderT Params (State StdGen)

between :: Random a => a -> a -> GA a
between lo hi = state (randomR (lo, hi))

oneOf :: [a] -> GA a
oneOf xs = (xs !!) <$> between 0 (length xs - 1)

gene :: GA Char
gene = oneOf "abdlm "

child :: [String] -> GA String
child parents = do
  mum <- oneOf parents
  dad <- oneOf parents
  rate <- asks mutation
  let mixed a b = between 0 1 >>= \r -> if r < rate then gene else oneOf [a, b]
  zipWithM mixed mum dad

evolve :: Int -> [String] -> GA [(Int, String)]
evolve n pool = do
  Params goal size _ <- ask
  let ranked@(fittest : _) = sortOn (length . filter id . zipWith (/=) goal) pool
  if fittest == goal || n == 25
    then return [(n, fittest)]
    else do
      next <- replicateM (size - 1) (child (take 4 ranked))
      ((n, fittest) :) <$> evolve (n + 1) (fittest : next)

main :: IO ()
main = do
  let start = replicateM 16 (asks (length . target) >>= flip replicateM gene) >>= evolve 0
  mapM_ print (evalState (runReaderT start (Params "mad lambda" 16 0.1)) (mkStdGen 5))
