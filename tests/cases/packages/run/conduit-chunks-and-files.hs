{-# LANGUAGE OverloadedStrings #-}
import Conduit
import Data.ByteString (ByteString)
import qualified Data.ByteString as B
import Data.Char (isAlpha, toUpper)
import qualified Data.Conduit.Combinators as C
import qualified Data.Conduit.List as CL
import qualified Data.Map as Map
import Data.Text (Text)

texts :: [Text]
texts = ["ab", "", "c\nde", "\n\nf", "g"]

through :: Show r => ConduitT Text Void Identity r -> IO ()
through sink = print (runConduitPure (yieldMany texts .| ((,) <$> sink <*> foldC)))

numbers :: Show r => ConduitT Int Void Identity r -> IO ()
numbers sink = print (runConduitPure (enumFromToC 1 6 .| ((,) <$> sink <*> sinkList)))

main :: IO ()
main = do
  through (linesUnboundedC .| sinkList)
  through (takeCE 3 .| sinkList)
  through (takeWhileCE isAlpha .| foldC)
  through (dropCE 4 >> (,) <$> headCE <*> peekCE)
  through (lineC lengthCE :: ConduitT Text Void Identity Int)
  through (chunksOfCE 4 .| sinkList)
  through (chunksOfExactlyCE 4 .| sinkList)
  through (omapCE toUpper .| filterCE isAlpha .| sinkLazy)
  through (unlinesC .| takeC 4 .| sinkList)
  through (elemCE 'd')
  through maximumCE
  numbers (slidingWindowC 4 .| sinkList :: ConduitT Int Void Identity [[Int]])
  numbers (slidingWindowC 9 .| sinkList :: ConduitT Int Void Identity [[Int]])
  numbers (intersperseC 0 .| takeC 4 .| sinkList)
  numbers (mapWhileC (\n -> if n < 3 then Just (show n) else Nothing) .| sinkList)
  numbers (fuseBoth (mapAccumWhileC (\n s -> if s > 2 then Left s else Right (s + n, n)) 0) sinkList)
  numbers (C.foldWhile (\n s -> if n == 4 then Left s else Right (s + n)) 0)
  numbers (dropWhileC (< 3) >> nullC)
  numbers (CL.scan (+) 0 `fuseBoth` CL.take 2)
  numbers (CL.groupBy (\a b -> b - a < 3) .| sinkList)
  numbers (concatMapAccumC (\n s -> (s + n, [s, n])) 0 .| CL.isolate 3 .| lastC)
  print (runConduitPure (yieldMany (Map.fromList [(2 :: Int, 'b'), (1, 'a')]) .| sinkList))
  runConduit (yieldMany (map B.singleton (B.unpack "a\195\169\226\130\172")) .| decodeUtf8C .| foldC) >>= print
  runConduitRes (yieldMany texts .| encodeUtf8C .| sinkFile "letters.txt")
  runConduitRes (sourceFile "letters.txt" .| linesUnboundedAsciiC .| sinkList) >>= print
  withSourceFile "letters.txt" (\source -> runConduit ((source >> yield ("\n" :: ByteString)) .| stdoutC))
