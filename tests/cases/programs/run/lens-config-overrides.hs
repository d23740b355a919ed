{-# LANGUAGE OverloadedStrings #-}
import Control.Lens
import Data.List (sort)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Text (Text)
import Data.Text.Lens (unpacked)
import Text.Read (readMaybe)

data Conf = Num Int | Str Text | Section (Map Text Conf) deriving (Show, Eq)

_Num :: Prism' Conf Int
_Num = prism' Num $ \s -> case s of Num n -> Just n; _ -> Nothing

_Section :: Prism' Conf (Map Text Conf)
_Section = prism Section $ \s -> case s of Section m -> Right m; other -> Left other

instance Plated Conf where plate = _Section . traverse

path :: [Text] -> Traversal' Conf Conf
path [] = id
path (k : ks) = _Section . ix k . path ks

seconds :: Iso' Int Double
seconds = iso ((/ 1000) . fromIntegral) (round . (* 1000))

main :: IO ()
main = do
  let sec = Section . Map.fromList
      conf = sec [("db", sec [("port", Str "5432"), ("timeout", Num 2500)]), ("name", Str "shop"), ("workers", Num 4)]
      numeric (Str t) = Num <$> readMaybe (t ^. unpacked)
      numeric _ = Nothing
      fixed = rewrite numeric conf
  print (conf ^? path ["db", "timeout"] . _Num . seconds)
  print (conf & path ["db", "timeout"] . _Num . seconds +~ 0.25 & preview (path ["db"]))
  print (fixed ^.. cosmos . _Num)
  print (conf & _Section . at "db" .~ Nothing)
  print (anyOf (cosmos . _Num) (> 5000) conf, isn't _Num conf, length (universe conf))
  iforOf_ (_Section . ifolded) fixed $ \k v -> print (k, lengthOf plate v)
  print ([(3, 'a'), (1, 'b'), (2, 'c')] & partsOf (each . _1) %~ sort)
  print (1.5 ^. from seconds)
