{-# LANGUAGE TypeFamilies #-}
import qualified Data.Map as M
import Control.Applicative ((<|>))
import Control.Monad (foldM)
import GHC.Exts (IsList(..))
import Data.List (sortOn)

data Trie k v = Trie (Maybe v) (M.Map k (Trie k v)) deriving (Show, Eq, Functor, Foldable, Traversable)

instance Ord k => Semigroup (Trie k v) where
  Trie a m <> Trie b n = Trie (b <|> a) (M.unionWith (<>) m n)
instance Ord k => Monoid (Trie k v) where
  mempty = Trie Nothing M.empty

instance Ord k => IsList (Trie k v) where
  type Item (Trie k v) = ([k], v)
  fromList = foldMap (\(ks, v) -> foldr (\k -> Trie Nothing . M.singleton k) (Trie (Just v) mempty) ks)
  toList (Trie v m) = [([], x) | Just x <- [v]] ++ M.foldMapWithKey (\k t -> [(k : ks, x) | (ks, x) <- toList t]) m

below :: Ord k => [k] -> Trie k v -> Maybe (Trie k v)
below ks t = foldM (\(Trie _ m) k -> m M.!? k) t ks

suggest :: String -> Trie Char Int -> [String]
suggest p = maybe [] (map ((p ++) . fst) . take 3 . sortOn (negate . snd) . toList) . below p

main :: IO ()
main = do
  let t = fromList (zip (words "car cart care cat dog do card") [50, 8, 30, 70, 44, 90, 12])
  mapM_ (\p -> print (p, suggest p t)) ["ca", "car", "d", "x", ""]
  print (below "do" t)
  print (length t, sum t, minimum t)
  t' <- traverse (\n -> (n > 40) <$ putStr (show n ++ " ")) t
  print (toList t')
