{-# LANGUAGE TypeFamilies, DefaultSignatures #-}
import Data.Kind (Type)
import qualified Data.IntMap as IM
import Data.Maybe (fromMaybe)
import Prelude hiding (lookup)

-- | Generalised tries: the key's type picks the representation.
class Key k where
  data Trie k :: Type -> Type
  empty :: Trie k v
  lookup :: k -> Trie k v -> Maybe v
  alter :: k -> (Maybe v -> v) -> Trie k v -> Trie k v
  label :: k -> String
  default label :: Show k => k -> String
  label = show
  {-# MINIMAL empty, lookup, alter #-}

instance Key Int where
  newtype Trie Int v = IntTrie (IM.IntMap v) deriving Show
  empty = IntTrie mempty
  lookup k (IntTrie m) = m IM.!? k
  alter k f (IntTrie m) = IntTrie (IM.alter (Just . f) k m)

instance Key Bool where
  data Trie Bool v = BoolTrie { no, yes :: Maybe v } deriving Show
  empty = BoolTrie Nothing Nothing
  lookup k = if k then yes else no
  alter True f t = t { yes = Just (f (yes t)) }
  alter False f t = t { no = Just (f (no t)) }

instance (Key a, Key b) => Key (a, b) where
  newtype Trie (a, b) v = PairTrie (Trie a (Trie b v))
  empty = PairTrie empty
  lookup (a, b) (PairTrie t) = lookup a t >>= lookup b
  alter (a, b) f (PairTrie t) = PairTrie (alter a (alter b f . fromMaybe empty) t)
  label (a, b) = label a ++ "/" ++ label b

tally :: Key k => [k] -> Trie k Int
tally = foldr (\k -> alter k (maybe 1 succ)) empty

main :: IO ()
main = do
  print (tally [3, -1, 3, 7 :: Int])
  print (tally (map even [1, 3, 5 :: Int]))
  let t@(PairTrie inner) = tally [(n `mod` 3, n > 6) | n <- [1 .. 10 :: Int]]
  print inner
  mapM_ (\k -> putStrLn (label k ++ " = " ++ show (lookup k t))) [(0, True), (1, False), (5, True)]
