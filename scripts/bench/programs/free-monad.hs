{-# LANGUAGE GADTs #-}

import Control.Monad

data Program a where
  Done :: a -> Program a
  Step :: Instruction b -> (b -> Program a) -> Program a

data Instruction a where
  Push :: Int -> Instruction ()
  Pop :: Instruction Int

instance Functor Program where fmap = liftM
instance Applicative Program where
  pure = Done
  (<*>) = ap
  first *> second = first >>= const second
instance Monad Program where
  Done a >>= f = f a
  Step instruction next >>= f = Step instruction (next >=> f)

perform :: Instruction a -> Program a
perform instruction = Step instruction Done

interpret :: [Int] -> Program a -> a
interpret _ (Done a) = a
interpret stack (Step (Push n) next) = n `seq` interpret (n : stack) (next ())
interpret (top : stack) (Step Pop next) = interpret stack (next top)
interpret [] (Step Pop _) = error "empty stack"

fibonacci :: Int -> Program Int
fibonacci n = do
  mapM_ (perform . Push) [0, 1]
  replicateM_ n $ do
    b <- perform Pop
    a <- perform Pop
    perform (Push b)
    perform (Push ((a + b) `mod` 1000000007))
  perform Pop

main :: IO ()
main = print (sum [interpret [] (fibonacci n) | n <- [1 .. 1200]])
