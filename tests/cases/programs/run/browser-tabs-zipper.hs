import Data.Char (isSpace, toUpper)
import Data.Function ((&))
import Data.List.NonEmpty (NonEmpty (..), (<|))
import qualified Data.List.NonEmpty as NE
import Control.Monad ((>=>))
import Control.Applicative ((<|>))

-- A browser: tabs in a zipper, each with its own history.
data Zipper a = Zipper [a] a [a] deriving (Functor, Foldable)

instance Show a => Show (Zipper a) where
  show (Zipper l x r) = unwords (map show (reverse l) ++ ["<" ++ show x ++ ">"] ++ map show r)

fromNE :: NonEmpty a -> Zipper a
fromNE (x :| xs) = Zipper [] x xs

back, forward, close :: Zipper a -> Maybe (Zipper a)
back z = do { Zipper (p : l) x r <- Just z; return (Zipper l p (x : r)) }
forward z = do { Zipper l x (n : r) <- Just z; return (Zipper (x : l) n r) }
close z = dropLeft <$> forward z <|> dropRight <$> back z
  where dropLeft (Zipper l x r) = Zipper (drop 1 l) x r
        dropRight (Zipper l x r) = Zipper l x (drop 1 r)

focus :: Functor f => (a -> f a) -> Zipper a -> f (Zipper a)
focus f (Zipper l x r) = f x & fmap (\y -> Zipper l y r)

visit :: a -> Zipper a -> Maybe (Zipper a)
visit new (Zipper l x _) = Just (Zipper (x : l) new [])

main :: IO ()
main = do
  let tabs = fromNE (fromNE . pure <$> "home" <| "mail" :| ["news"])
      session = [focus (visit "docs"), focus (visit "faq" >=> back), forward, close, back, close, close]
  mapM_ (putStrLn . maybe "(window closed)" show) (scanl (>>=) (Just tabs) session)
  print (sum . fmap length <$> foldr1 (>=>) (take 2 session) tabs)
  print (NE.group "aabccc", NE.scanl (+) 0 [1, 2], NE.nonEmpty "")
