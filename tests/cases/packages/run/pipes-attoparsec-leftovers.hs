{-# LANGUAGE OverloadedStrings #-}
import qualified Data.Attoparsec.Text as A
import Data.Text (Text)
import Pipes
import qualified Pipes.Attoparsec as PA
import Pipes.Parse (runStateT)
import qualified Pipes.Prelude as P

number :: A.Parser Int
number = A.decimal <* A.char ';'

once :: [Text] -> IO ()
once chunks = do
  (result, rest) <- runStateT (PA.parseL number) (each chunks)
  unread <- P.toListM rest
  print (result, unread)

many' :: [Text] -> IO ()
many' chunks = do
  (values, ending) <- P.toListM' (PA.parsed number (each chunks))
  unread <- either (P.toListM . snd) (const (pure [])) ending
  print (values, either (Just . fst) (const Nothing) ending, unread)

main :: IO ()
main = do
  mapM_ once [["1", "", "2;3", "4"], ["1", "2y", "z"], ["", ""], ["12"], ["1;"]]
  mapM_ many' [["1;2", "3;", "4;"], ["1;x", ";"], []]
  runStateT PA.isEndOfParserInput (each ["", "" :: Text]) >>= print . fst
