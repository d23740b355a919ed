import Control.Foldl qualified as L
import Data.Profunctor

main :: IO ()
main = do
  L.foldM ((,) <$> L.mapM_ print <*> L.generalize L.sum) [1, 2, 3 :: Int] >>= print
  L.foldM (L.prefilterM (pure . odd) (L.premapM (pure . show) (L.sink pure))) [1 .. 5 :: Int] >>= putStrLn
  print (L.fold (L.either L.list L.length) [Left 'a', Right (), Left 'b'], L.prescan L.sum [1, 2, 3])
  print (L.fold ((,) <$> L.drop 2 L.list <*> L.predropWhile (< 3) L.list) [1, 2, 3, 1], L.fold (L.lastN 0) "ab")
  print (L.fold ((,) <$> L.maximumBy (\_ _ -> EQ) <*> L.minimumBy (\_ _ -> EQ)) "abc")
  print (L.fold ((,,) <$> L.mean <*> L.variance <*> L.std) [0.1, 0.7, 1e3, -2.5 :: Double])
  print (L.fold (L.nest L.sum) [Just 1, Just 2], L.fold (dimap length negate L.product) ["ab", "cde"])
  print (L.fold L.map [(1, 'a'), (1, 'b')], L.fold (L.lookup 1) [(1, 'a'), (1, 'b')])
  print (runStar (first' (Star (\x -> [x, x + 1]))) (1, 'a'), runForget (right' (Forget show)) (Left () :: Either () Int))
  print (runCostar (lmap succ (Costar sum)) [1, 2], uncurry' (+) (1, 2), curry' fst 1 2, left' succ (Left 1 :: Either Int ()))
