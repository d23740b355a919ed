{-# LANGUAGE QuantifiedConstraints, UndecidableInstances, RecordWildCards #-}
import Data.Functor.Identity
import Data.Functor.Const
import Data.Functor.Compose
import Data.Functor.Product
import Data.Monoid (Last(..))
import Text.Read (readMaybe)

data Config f = Config { user :: f String, retries :: f Int, debug :: f Bool }
deriving instance (forall a. Show a => Show (f a)) => Show (Config f)

type f ~> g = forall a. f a -> g a

czip :: (forall a. f a -> g a -> h a) -> Config f -> Config g -> Config h
czip f (Config a b c) (Config x y z) = Config (f a x) (f b y) (f c z)

cmap :: (f ~> g) -> Config f -> Config g
cmap f c = czip (const f) c c

ctraverse :: Applicative m => (forall a. f a -> m (g a)) -> Config f -> m (Config g)
ctraverse f Config{..} = Config <$> f user <*> f retries <*> f debug

names :: Config (Const String)
names = Config (Const "USER") (Const "RETRIES") (Const "DEBUG")

parsers :: Config (Compose ((->) String) Maybe)
parsers = Config (Compose Just) (Compose readMaybe) (Compose (Just . (== "1")))

fromEnv :: [(String, String)] -> Config Last
fromEnv env = czip (\(Const k) (Compose p) -> Last (lookup k env >>= p)) names parsers

finish :: Config Last -> Either String (Config Identity)
finish = ctraverse (\(Pair (Const k) (Last v)) -> maybe (Left (k ++ " missing")) (Right . Identity) v) . czip Pair names

main :: IO ()
main = do
  let base = Config mempty (pure 3) (pure False)
  print names
  print (cmap getLast base)
  print (getConst (ctraverse (\(Const k) -> Const [k]) names))
  mapM_ (print . finish . czip (<>) base . fromEnv) [[], [("USER", "jo"), ("RETRIES", "x"), ("DEBUG", "1")]]
