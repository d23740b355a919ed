{-# LANGUAGE BangPatterns, DeriveAnyClass #-}
import Control.DeepSeq
import Control.Exception
import Data.List (foldl')
import qualified Data.Map.Lazy as Lazy
import qualified Data.Map.Strict as Strict
import Debug.Trace (trace, traceShowId)
import GHC.Generics (Generic)

data Welford = Welford {-# UNPACK #-} !Int !Double !Double deriving (Show, Generic, NFData)

data Report = Report { title :: String, rows :: [(String, Maybe Welford)] } deriving (Show, Generic, NFData)

observe :: Welford -> Double -> Welford
observe (Welford n m s) v = Welford n' m' (s + (v - m) * (v - m'))
  where !n' = n + 1
        m' = m + (v - m) / fromIntegral n'

probe :: String -> a -> IO ()
probe what v = do
  r <- try (evaluate v)
  putStrLn $ what ++ ": " ++ either (\(ErrorCall m) -> "blew up (" ++ m ++ ")") (const "fine") r

main :: IO ()
main = do
  let w = foldl' observe (Welford 0 0 0) [fromIntegral (i `rem` 17) | i <- [1 .. 50000 :: Int]]
      report = Report "daily" [("ok", Just w), ("bad", Just (observe w (error "sensor")))]
  print $!! w
  probe "whnf" report
  probe "first row" (rnf (take 1 (rows report)))
  probe "force" (force report)
  probe "lazy map" (Lazy.insert 'k' (error "value") Lazy.empty)
  probe "strict map" (Strict.insert 'k' (error "value") Strict.empty)
  probe "fmap on strict map" (fmap (\_ -> error "mapped") (Strict.singleton 'k' ()))
  probe "lazy pattern" (let f ~(_, _) = () in f (error "pair"))
  let shared = trace "computing once" (length (title report))
  print (shared + shared, traceShowId (shared > 3) || undefined)
