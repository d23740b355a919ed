{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DerivingVia, TypeFamilies, UndecidableInstances #-}
import Control.Monad.Reader
import Control.Monad.State
import Data.Monoid
import Data.Ord (Down (..))

class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe value = "a " ++ show value

newtype Metres = Metres Double
  deriving stock (Eq)
  deriving newtype (Show, Num, Fractional)
  deriving anyclass (Describe)
  deriving (Ord) via Down Double
  deriving (Semigroup, Monoid) via Sum Double

data Box a = Box a deriving (Show, Describe)

newtype App m a = App (ReaderT String (StateT Int m) a)
  deriving newtype (Functor, Applicative, Monad, MonadIO, MonadReader String, MonadState Int)

newtype Counted m a = Counted (StateT Int m a)
  deriving newtype (Functor, Applicative, Monad, MonadTrans)

class Container f where
  type Item f
  type Item f = Int
  data Cursor f
  firstOf :: f -> Item f

instance Container [a] where
  type Item [a] = a
  data Cursor [a] = At Int | End deriving (Eq, Ord, Show)
  firstOf = head

instance Container Bool where
  newtype Cursor Bool = Side Bool deriving stock (Show) deriving newtype (Eq, Bounded)
  firstOf = fromEnum

main :: IO ()
main = do
  print (mconcat [1, 2 / 4] :: Metres, maximum [1, 2 :: Metres], describe (Metres 2), describe (Box 'x'))
  let App action = ask >>= liftIO . putStrLn >> modify (+ 1) >> get
  runStateT (runReaderT action "environment") 1 >>= print
  let Counted lifted = lift (Just 'a') >>= lift . Just . succ
  print (runStateT lifted 0)
  print (firstOf "abc", firstOf True + 1, max (At 3) (End :: Cursor String), maxBound :: Cursor Bool)
