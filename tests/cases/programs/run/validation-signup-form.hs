{-# LANGUAGE ApplicativeDo, OverloadedRecordDot, DuplicateRecordFields #-}
import Data.List.NonEmpty (NonEmpty(..))
import qualified Data.List.NonEmpty as NE
import Data.Bifunctor
import Data.Char
import Text.Read (readMaybe)

data V e a = Bad e | Ok a deriving (Show, Functor)
instance Bifunctor V where
  bimap f _ (Bad e) = Bad (f e)
  bimap _ g (Ok a) = Ok (g a)
instance Semigroup e => Applicative (V e) where
  pure = Ok
  Bad a <*> Bad b = Bad (a <> b)
  Bad a <*> _ = Bad a
  Ok f <*> x = f <$> x

data Form = Form { name :: String, age :: String, password :: String }
data User = User { name :: String, age :: Int } deriving Show

need :: Bool -> e -> V (NonEmpty e) ()
need ok e = if ok then Ok () else Bad (pure e)

validate :: Form -> V (NonEmpty (String, String)) User
validate f = do
  _ <- need (not (null f.name)) ("name", "missing")
  a <- maybe (Bad (("age", "not a number") :| [])) Ok (readMaybe f.age)
  _ <- first (fmap ("password",)) $ need (length f.password >= 8) "short" *> need (any isDigit f.password) "no digit"
  pure User { name = f.name, age = a }

main :: IO ()
main = do
  let forms = [Form "kai" "31" "hunter2hunter2", Form "" "x" "abc", Form "bo" "9" "longenough"]
  mapM_ (print . validate) forms
  print (map (.age) <$> traverse validate (take 1 forms))
  case traverse validate forms of
    Bad es -> mapM_ (\g -> print (fst (NE.head g), NE.map snd g)) (NE.groupAllWith fst (NE.toList es))
    Ok _ -> putStrLn "all fine"
