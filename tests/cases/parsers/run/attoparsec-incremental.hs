{-# LANGUAGE OverloadedStrings #-}
-- Each input is given whole, and then a character at a time.
import Control.Applicative
import Data.Attoparsec.Combinator (lookAhead)
import qualified Data.Attoparsec.ByteString as W
import qualified Data.Attoparsec.ByteString.Char8 as B
import Data.Attoparsec.Text as A
import Data.Char (isAlpha)
import qualified Data.Text as T

each :: Show a => Parser a -> [T.Text] -> IO ()
each parser = mapM_ $ \input -> do
  print (parseOnly parser input, parse parser input)
  print (foldl feed (parse parser "") (T.chunksOf 1 input ++ [""]))

main :: IO ()
main = do
  each (string "abc" <|> "abd" <?> "word") ["abd!", "ab", "ax", ""]
  each double ["1.5e2x", "-0", "1.", "1e", "+.5", "", "1e400"]
  each (signed decimal `sepBy` char ',' <* endOfInput :: Parser [Int]) ["1,-2,+3", "1,", "-"]
  each (match (takeWhile1 isAlpha *> skipSpace *> digit)) ["ab  1z", "1", "ab x", ""]
  each (A.take 3 <* endOfLine) ["abc\r\n", "ab", "abcd", "abc\r"]
  each (lookAhead (asciiCI "AB") *> manyTill anyChar (char ';')) ["abc;d", "abc", "b"]
  each (runScanner (0 :: Int) (\n c -> if n < 3 && c /= ' ' then Just (n + 1) else Nothing)) ["abcde", "a b"]
  each (choice [letter, notChar '1'] <* skip (== 'x')) ["1", "ax", "ay"]
  each ((,,) <$> peekChar <*> atEnd <*> takeText) ["", "ab"]
  each (rational :: Parser Rational) ["1.25e1"]
  mapM_ (\parser -> print (B.parse parser "z1")) [B.char 'a', B.digit, B.space, B.notChar 'z', B.letter_ascii]
  mapM_ (\parser -> print (B.parse parser "z1")) [W.word8 1, W.notWord8 122, B.char8 'a', W.anyWord8]
  print (B.parse (B.stringCI "ab") "Ax", B.parse B.endOfLine "x", B.parseOnly B.double "2.x", B.parse B.endOfLine "\rx")
