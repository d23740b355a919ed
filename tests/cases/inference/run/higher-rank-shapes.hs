import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

at :: Int -> Lens [a] a
at i f xs = (\x -> take i xs ++ x : drop (i + 1) xs) <$> f (xs !! i)

bump :: Lens s Int -> s -> s
bump l s = runIdentity (l (Identity . (+ getConst (l Const s))) s)

newtype Church = Church {runChurch :: forall a. (a -> a) -> a -> a}

data Printer = Printer {render :: forall a. Show a => a -> String, width :: Int}

later :: Int -> forall a. Show a => a -> String
later n x = take n (show x)

both (f :: forall a. [a] -> Int) = f "abc" + f [True]

main :: IO ()
main = do
  print (bump (at 1) [1, 2, 3])
  print (runChurch (Church (\s -> s . s)) (* 2) 1)
  let printer = Printer {render = show, width = 2}
      quiet = printer {render = const "_"}
  putStrLn (render printer 1 ++ render quiet 'x' ++ later 3 False)
  print (both length)
  print $ runST $ do
    ref <- newSTRef 0
    mapM_ (\n -> modifySTRef ref (+ n)) [1 .. 10]
    readSTRef ref
