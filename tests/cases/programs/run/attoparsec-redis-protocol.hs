{-# LANGUAGE OverloadedStrings #-}
import Control.Applicative
import Data.Attoparsec.ByteString.Char8 as A
import qualified Data.ByteString.Char8 as C
import Data.Functor (($>))

data Resp = Simple C.ByteString | Err C.ByteString | Num Integer | Bulk (Maybe C.ByteString) | Arr [Resp]
  deriving (Show, Eq)

resp :: Parser Resp
resp = anyChar >>= \c -> case c of
  '+' -> Simple <$> line
  '-' -> Err <$> line
  ':' -> Num <$> signed decimal <* endOfLine
  '$' -> "-1\r\n" $> Bulk Nothing <|> (decimal <* endOfLine >>= \n -> Bulk . Just <$> A.take n <* endOfLine)
  '*' -> decimal <* endOfLine >>= fmap Arr . flip count resp
  _ -> fail ("bad tag " ++ show c)
  where line = takeTill (== '\r') <* endOfLine

main :: IO ()
main = do
  mapM_ (print . parseOnly (resp <* endOfInput))
    ["+OK\r\n", ":-42\r\n", "$-1\r\n", "*2\r\n$3\r\nGET\r\n$4\r\na\r\nb\r\n", "?", "$9\r\nabc", "+a\r\nx"]
  -- the bytes come in pieces
  let steps = scanl feed (parse resp "*2\r") ["\n:1", "0\r\n-ERR n", "ope\r\n+NEXT"]
  mapM_ print steps
  print (maybeResult (last steps))
