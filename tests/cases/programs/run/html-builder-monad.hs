{-# LANGUAGE OverloadedStrings, TypeFamilies #-}
import Control.Monad (forM_, when)
import Control.Monad.Writer
import Data.String (IsString (..))
import qualified Data.Text as T
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.Builder as B
import qualified Data.Text.Lazy.Builder.Int as B
import qualified Data.Text.Lazy.IO as TL

newtype Html a = Html (Writer B.Builder a) deriving (Functor, Applicative, Monad)

instance a ~ () => IsString (Html a) where fromString = text . T.pack

escape :: T.Text -> B.Builder
escape = B.fromText . T.concatMap (\c -> maybe (T.singleton c) id (lookup c [('<', "&lt;"), ('&', "&amp;"), ('"', "&quot;")]))

text :: T.Text -> Html ()
text = Html . tell . escape

el :: B.Builder -> [(B.Builder, T.Text)] -> Html a -> Html a
el tag attrs (Html body) = Html (censor wrap body)
  where wrap inner = "<" <> tag <> foldMap attr attrs <> ">" <> inner <> "</" <> tag <> B.singleton '>'
        attr (k, v) = mconcat [" ", k, "=\"", escape v, "\""]

render :: Html a -> TL.Text
render (Html w) = B.toLazyText (execWriter w)

main :: IO ()
main = do
  let page = el "ul" [("title", "\"Fish\" & chips")] $ do
        forM_ (zip [254 :: Int ..] ["cod", "<haddock>", "plaice"]) $ \(i, fish) ->
          el "li" [("class", "odd") | odd i] $ do
            Html (tell (B.hexadecimal i))
            ": "
            text fish
            when (T.length fish < 4) $ el "b" [] " sold out"
  TL.putStrLn (render page)
  mapM_ TL.putStrLn (TL.chunksOf 40 (TL.replace "li" "p" (render page)))
  print (TL.length (render page), TL.count "&" (render page))
