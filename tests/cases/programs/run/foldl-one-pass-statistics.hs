import qualified Control.Foldl as L
import Data.Profunctor (lmap)
import Numeric (showEFloat, showFFloat)

data Request = Request { path :: String, status :: Int, millis :: Double }

data Summary = Summary
  { count  :: Int
  , errors :: Int
  , mean   :: Double
  , worst  :: Maybe Double
  } deriving Show

summary :: L.Fold Request Summary
summary = Summary
  <$> L.length
  <*> L.prefilter ((>= 500) . status) L.length
  <*> L.premap millis L.mean
  <*> lmap millis L.maximum

ewma :: Double -> L.Fold Double (Maybe Double)
ewma a = L.Fold (\s v -> Just $! maybe v (\p -> a * v + (1 - a) * p) s) Nothing id

main :: IO ()
main = do
  let reqs = zipWith3 Request (cycle ["/", "/login", "/api"]) (cycle [200, 200, 404, 200, 503]) [fromIntegral (i * i `mod` 97) / 4 | i <- [1 .. 40 :: Int]]
      ms = map millis reqs
  print (L.fold summary reqs)
  print (L.fold summary [])
  mapM_ print (L.fold (L.groupBy path summary) reqs)
  putStrLn (showFFloat (Just 3) (L.fold L.std ms) " ms, variance " ++ showEFloat (Just 2) (L.fold L.variance ms) "")
  print (L.scan (ewma 0.5) (take 5 ms))
  print (L.fold ((,,) <$> L.set <*> L.lastN 3 <*> L.sum / L.genericLength) (map (fromIntegral . status) reqs :: [Double]))
