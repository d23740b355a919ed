{-# LANGUAGE LambdaCase #-}
import Control.Lens
import qualified Data.Map as Map
import Data.Char (toUpper)

data Doc = Txt String | Nr Double | Arr [Doc] | Obj (Map.Map String Doc) deriving (Show, Eq)

_Txt :: Prism' Doc String
_Txt = prism' Txt $ \case Txt s -> Just s; _ -> Nothing
_Nr :: Prism' Doc Double
_Nr = prism Nr $ \case Nr n -> Right n; d -> Left d

instance Plated Doc where
  plate f (Arr xs) = Arr <$> traverse f xs
  plate f (Obj m) = Obj <$> traverse f m
  plate _ d = pure d

key :: String -> Traversal' Doc Doc
key k f (Obj m) = Obj <$> ix k f m
key _ _ d = pure d

fahrenheit :: Iso' Double Double
fahrenheit = iso (\c -> c * 1.8 + 32) (\f -> (f - 32) / 1.8)

main :: IO ()
main = do
  let day n t = Obj (Map.fromList [("day", Txt n), ("temp", t)])
      doc = Arr [day "mon" (Nr 10), day "tue" (Txt "n/a"), day "wed" (Nr 25)]
      temps :: Traversal' Doc Double
      temps = plate . key "temp" . _Nr
  print (doc ^.. temps . fahrenheit, maximumOf temps doc, lengthOf cosmos doc)
  print (doc & partsOf temps %~ reverse & toListOf temps)
  print (transform (_Txt . _head %~ toUpper) doc ^.. cosmos . _Txt)
  print (_Nr # 3, isn't _Nr doc, 212 ^. from fahrenheit)
  print (Map.fromList [('a', 1)] & at 'a' . non 0 -~ 1 & at 'b' . non 0 +~ 5)
  print ([Left 1, Right "x", Left 3] & each . _Right <>~ "!", (1, 2, 3) ^.. each, "abc" & element 1 .~ (toUpper (head "z")))
  iforOf_ (ifolded . indices even) "lens" (curry print)
