{-# LANGUAGE DeriveFunctor #-}
import Control.Monad
import Control.Monad.State
import Control.Monad.Writer

data Free f a = Pure a | Free (f (Free f a))
instance Functor f => Functor (Free f) where fmap = liftM
instance Functor f => Applicative (Free f) where { pure = Pure; (<*>) = ap }
instance Functor f => Monad (Free f) where
  Pure a >>= k = k a
  Free m >>= k = Free ((>>= k) <$> m)

foldFree :: Monad m => (forall x. f x -> m x) -> Free f a -> m a
foldFree _ (Pure a) = pure a
foldFree nt (Free m) = nt m >>= foldFree nt

data Op k = Coin (Maybe Int -> k) | Display String k | Vend k | Refund Int k deriving Functor

coin = Free (Coin Pure)
display s = Free (Display s (Pure ()))
vend = Free (Vend (Pure ()))
refund n = when (n > 0) $ Free (Refund n (Pure ()))

machine :: Int -> Free Op Bool
machine price = go 0 where
  go paid | paid >= price = vend >> refund (paid - price) >> pure True
          | otherwise = do
              display (show (price - paid) ++ "p to go")
              coin >>= maybe (False <$ refund paid) (go . (+ paid))

sim :: Op x -> StateT [Int] (Writer [String]) x
sim (Coin k) = state $ \cs -> case cs of [] -> (k Nothing, []); c : r -> (k (Just c), r)
sim (Display s k) = k <$ tell [s]
sim (Vend k) = k <$ tell ["*clunk*"]
sim (Refund n k) = k <$ tell ["refund " ++ show n]

main :: IO ()
main = forM_ [[50, 20, 10], [10], [100, 100], []] $ \cs ->
  print . runWriter $ runStateT (foldFree sim (machine 65)) cs
