{-# LANGUAGE StrictData #-}
import Data.Maybe
import Data.List (minimumBy)
import Data.Ord (comparing, clamp)

data V3 a = V3 a a a deriving (Show, Functor, Foldable)

instance Applicative V3 where
  pure a = V3 a a a
  V3 f g h <*> V3 a b c = V3 (f a) (g b) (h c)

a <+> b = (+) <$> a <*> b
a <-> b = (-) <$> a <*> b
dot a b = sum (liftA2 (*) a b)
unit v = (/ sqrt (dot v v)) <$> v

data Sphere = Sphere (V3 Double) Double

hit :: V3 Double -> V3 Double -> Sphere -> Maybe (Double, V3 Double)
hit o d (Sphere c r)
  | disc < 0 || t < 1e-6 = Nothing
  | otherwise = Just (t, unit ((o <+> fmap (* t) d) <-> c))
  where oc = o <-> c
        b = dot oc d
        disc = b * b - dot oc oc + r * r
        t = -b - sqrt disc

scene = [Sphere (V3 (-0.8) 0 4) 1.2, Sphere (V3 1.1 0.4 3.2) 0.7]
light = unit (V3 1 1 (-1))

shade d = case mapMaybe (hit (pure 0) d) scene of
  [] -> ' '
  hs -> let (t, n) = minimumBy (comparing fst) hs
            lit = all (isNothing . hit ((* t) <$> d) light) scene
        in ".:-=+*#%@" !! clamp (0, 8) (if lit then floor (9 * dot n light) else 0)

main = do
  print light
  mapM_ putStrLn [[shade (unit (V3 (x / 40) (y / 20) 1)) | x <- [-24 .. 24]] | y <- [8, 7 .. -7]]
