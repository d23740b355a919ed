import Data.Functor.Identity
import Data.Functor.Const
import Data.Monoid
import Data.Function ((&))
import Data.Char (toUpper)

type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Traversal s t a b = forall f. Applicative f => (a -> f b) -> s -> f t
type Prism s t a b = forall p f. (Choice p, Applicative f) => p a (f b) -> p s (f t)

class Choice p where
  dimap :: (a -> b) -> (c -> d) -> p b c -> p a d
  right' :: p a b -> p (Either c a) (Either c b)
instance Choice (->) where
  dimap f g h = g . h . f
  right' = fmap
newtype Tagged a b = Tagged { untag :: b }
instance Choice Tagged where
  dimap _ g = Tagged . g . untag
  right' = Tagged . Right . untag

prism :: (b -> t) -> (s -> Either t a) -> Prism s t a b
prism build match = dimap match (either pure (fmap build)) . right'

_1 :: Lens (a, c) (b, c) a b
_1 f (a, c) = (, c) <$> f a

_Show :: (Read a, Show b) => Prism String String a b
_Show = prism show (\s -> case reads s of [(a, "")] -> Right a; _ -> Left s)

worded :: Traversal String String String String
worded f = fmap unwords . traverse f . words

infixr 4 %~
l %~ f = runIdentity . l (Identity . f)
view l = getConst . l Const
foldOf l f = getConst . l (Const . f)
review p = runIdentity . untag . p . Tagged . Identity

main :: IO ()
main = do
  let recipe = ("beat 2 eggs with 150 g sugar", True)
      number :: Prism String String Int Int
      number = _Show
  print (view (_1 . _1) (recipe, ()))
  print (recipe & _1 . worded . number %~ (* 3))
  print (recipe & _1 %~ length)
  print (foldOf (_1 . worded . number) (\n -> (Sum n, Last (Just n))) recipe)
  print (review number 12, ["ab", "c"] & traverse . traverse %~ toUpper)
  mapM_ putStrLn ((worded . number) (\n -> [n, n + 1]) "1 or 5")
