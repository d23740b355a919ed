{-# LANGUAGE Arrows #-}
import Control.Arrow
import qualified Control.Category as C

newtype Stream a b = Stream {runStream :: [a] -> [b]}
instance C.Category Stream where
  id = Stream id
  Stream g . Stream f = Stream (g . f)
instance Arrow Stream where
  arr = Stream . map
  first (Stream f) = Stream (uncurry zip . (f *** id) . unzip)
instance ArrowLoop Stream where
  loop (Stream f) = Stream $ \as ->
    let (bs, cs) = unzip (f (zip as (stream cs)))
        stream ~(x : xs) = x : stream xs
     in bs

delay :: a -> Stream a a
delay x = Stream (x :)

counter :: Stream Bool Int
counter = proc reset -> do
  rec output <- returnA -< if reset then 0 else next
      next <- delay 0 -< output + 1
  returnA -< output

classify :: Kleisli IO (Maybe Int) String
classify = proc input -> case input of
  Nothing -> returnA -< "none"
  Just n
    | n < 0 -> returnA -< "negative"
    | otherwise -> do
        let double = n * 2
        Kleisli print -< double
        if double > 10 then returnA -< "big" else arr (replicate n) -<< 'x'

choices :: Kleisli [] Int Int
choices = proc n -> (returnA -< n) <+> (arr negate -< n + 1)

scoped :: Int -> Int -> Int
scoped n = proc n -> (+ n) -< n * 10

main = do
  print (runStream counter [False, False, True, False, False])
  mapM (runKleisli classify) [Nothing, Just (-1), Just 3, Just 9] >>= print
  print (runKleisli choices 4, scoped 1 2)
