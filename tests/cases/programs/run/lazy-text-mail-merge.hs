{-# LANGUAGE OverloadedStrings #-}
import qualified Data.Text as T
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.IO as TL
import qualified Data.Text.Lazy.Builder as B
import Data.Text.Lazy.Builder.Int (decimal, hexadecimal)
import Data.Text.Encoding
import qualified Data.ByteString as BS
import Data.Either (isLeft)

data Piece = Lit T.Text | Hole T.Text [T.Text] deriving Show

template :: T.Text -> [Piece]
template t = case T.splitOn "{{" t of
  first : rest -> Lit first : concatMap hole rest
  where hole s = let (h, r) = T.breakOn "}}" s
                     k : fs = map T.strip (T.split (== '|') h)
                 in [Hole k fs, Lit (T.drop 2 r)]

fill :: [(T.Text, T.Text)] -> [Piece] -> B.Builder
fill env = foldMap $ \p -> case p of
  Lit s -> B.fromText s
  Hole k fs -> maybe ("<" <> B.fromText k <> "?>") (\v -> B.fromText (foldl (flip apply) v fs)) (lookup k env)
  where apply "upper" = T.toUpper
        apply "escape" = T.replace "<" "&lt;" . T.replace "&" "&amp;"
        apply _ = T.takeEnd 3

main :: IO ()
main = do
  let t = template "Dear {{ name | upper }}, re {{topic|escape}} (card {{card|tail}})"
  print t
  TL.putStr . B.toLazyText $ mconcat
    [ decimal i <> "/" <> hexadecimal (i * 255) <> B.singleton ' ' <> fill env t <> "\n"
    | (i, env) <- zip [1 :: Int ..] [[("name", "Weiß"), ("topic", "R&D <new>"), ("card", "442199")], [("name", "李🙂")]] ]
  let bytes = encodeUtf8 "李🙂"
  print (T.length "李🙂", BS.unpack bytes, isLeft (decodeUtf8' (BS.init bytes)))
  print (TL.take 11 (TL.cycle "abc-"), T.commonPrefixes "interval" "internet", T.count "ss" "mississippi")
