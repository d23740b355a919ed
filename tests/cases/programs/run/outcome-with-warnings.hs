import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Compose
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NE
import Data.Semigroup

-- | A result that may carry warnings as well as a value.
data Outcome w a = Fatal w | Warned w a | Clean a
  deriving (Show, Functor, Foldable, Traversable)

instance Bifunctor Outcome where bimap = bimapDefault
instance Bifoldable Outcome where bifoldMap = bifoldMapDefault
instance Bitraversable Outcome where
  bitraverse f _ (Fatal w) = Fatal <$> f w
  bitraverse f g (Warned w a) = Warned <$> f w <*> g a
  bitraverse _ g (Clean a) = Clean <$> g a

instance Semigroup w => Applicative (Outcome w) where
  pure = Clean
  Clean f <*> r = f <$> r
  Warned w f <*> Clean a = Warned w (f a)
  Warned w f <*> r = bimap (w <>) f r
  Fatal w <*> r = Fatal (sconcat (w :| bifoldMap pure (const []) r))

port :: Int -> Outcome (NonEmpty String) Int
port n
  | n < 0 || n > 65535 = Fatal (pure ("out of range: " <> show n))
  | n < 1024 = Warned (NE.singleton ("privileged: " <> show n)) n
  | otherwise = Clean n

main :: IO ()
main = do
  mapM_ (print . traverse port) [[8080, 3000], [80, 8080, 443], [22, -1, 70000, 25]]
  print (first length (traverse port (Compose [Just 1, Nothing, Just 2000])))
  print (second (sconcat . NE.map (\n -> (Min n, Max n, Last n))) (traverse port (5000 :| [9000, 7000])))
  print (bilength (port 80), biList (first NE.head (show <$> port 1)))
  print (stimes 3 "ab", maximum [Arg 2 'x', Arg 5 'y', Arg 1 'z'])
