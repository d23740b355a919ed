{-# LANGUAGE OverloadedStrings #-}
import Control.Applicative
import Data.Attoparsec.ByteString.Char8 as A
import qualified Data.ByteString.Char8 as B
import Data.Time
import Data.Word

data Method = GET | POST deriving (Show, Eq)
data Entry = Entry
  { ip :: [Word8], at :: LocalTime, method :: Method, url :: B.ByteString, code :: Int, bytes :: Maybe Int }
  deriving Show

stamp :: Parser LocalTime
stamp = do
  day <- fromGregorian <$> decimal <* "-" <*> decimal <* "-" <*> decimal
  [h, m, s] <- space *> decimal `sepBy1` char ':'
  return $ LocalTime day (TimeOfDay h m (fromIntegral s))

entry :: Parser Entry
entry = Entry
  <$> decimal `sepBy1` char '.'
  <*> (" [" *> stamp <* "] \"")
  <*> (GET <$ "GET" <|> POST <$ stringCI "post")
  <*> (skipSpace *> takeTill (== '"') <* anyChar <* space)
  <*> decimal <* space
  <*> (Nothing <$ char '-' <|> Just <$> decimal)

main :: IO ()
main = do
  input <- B.getContents
  case parseOnly (many' (eitherP (entry <* endOfLine) (takeWhile1 (/= '\n') <* endOfLine)) <* endOfInput) input of
    Left err -> putStrLn err
    Right rows -> do
      mapM_ (either print (B.putStrLn . ("skipped: " <>))) rows
      let es = [e | Left e <- rows]
      print (sum [n | Entry {bytes = Just n} <- es], diffLocalTime (at (last es)) (at (head es)))
  print (maybeResult (foldl feed (parse stamp "2021-0") ["3-04 05:", "06:07", ""]))
