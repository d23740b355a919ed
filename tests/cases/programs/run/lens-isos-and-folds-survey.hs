{-# LANGUAGE RankNTypes #-}
import Control.Lens
import Control.Monad.Reader
import qualified Data.Map as Map
import qualified Data.Set as Set
import Data.Set.Lens (setOf)

data Answer a = Answer { _who :: String, _value :: a } deriving Show

value :: Lens (Answer a) (Answer b) a b
value = lens _value (\s b -> s { _value = b })

who :: Getter (Answer a) String
who = to _who

class HasLimit env where limit :: Lens' env Int
instance HasLimit Int where limit = id
instance HasLimit b => HasLimit (a, b) where limit = _2 . limit

capped :: (MonadReader env m, HasLimit env) => Answer [Int] -> m (Answer [Int])
capped a = do
  top <- view limit
  pure (a & value . each %~ min top)

average :: Fold s Int -> s -> Double
average l s = fromIntegral (sumOf l s) / fromIntegral (lengthOf l s)

main :: IO ()
main = do
  let raw = [Answer "ida" "[3,9,4]", Answer "jon" "oops", Answer "kai" "[1,7]"]
      parsed = raw & mapped . value %~ view (_Show :: Prism' String [Int])
  print parsed
  print (runReader (mapM capped parsed) ("ctx", 5 :: Int))
  print (average (folded . value . folded) parsed)
  print (findOf folded (nullOf (value . folded)) parsed ^? _Just . who)
  print (setOf (folded . who . folded) parsed & contains 'z' .~ True)
  print (parsed ^.. taking 3 (traverse . value . traverse), parsed ^. _last . who . reversed)
  print (imap (\i a -> (i, a ^. who)) parsed ^.. each . swapped)
  print (traverseOf (each . value) (preview _head) (parsed & ix 1 . value <>~ [0]))
  print (Map.empty & at "x" . non Map.empty . at 'y' ?~ (1 :: Int))
