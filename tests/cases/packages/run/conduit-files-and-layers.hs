{-# LANGUAGE OverloadedStrings #-}

import Conduit
import Control.Exception
import Control.Monad.RWS.Strict
import qualified Data.ByteString.Builder as Builder
import qualified Data.Conduit.Combinators as C
import qualified Data.Conduit.List as CL
import qualified Data.Map as Map
import qualified Data.Text as Text
import System.Directory

main :: IO ()
main = do
  runConduitRes (yieldMany ["one two\ntw", "o three\n" :: Text.Text] .| encodeUtf8C .| sinkFileCautious "words.txt")
  failed <- try (runConduitRes ((yield "lost" >> throwM Overflow) .| sinkFileCautious "words.txt"))
  print (failed :: Either ArithException ())
  counts <- runConduitRes $
    sourceFile "words.txt" .| decodeUtf8C .| C.splitOnUnboundedE (`elem` [' ', '\n'])
      .| foldlC (\seen word -> Map.insertWith (+) word (1 :: Int) seen) Map.empty
  print counts
  path <- runResourceT $ do
    path <- runConduit (yield "draft" .| sinkTempFile "." "draft.txt")
    path <$ liftIO (readFile path >>= putStrLn)
  doesFileExist path >>= print
  withSinkFileBuilder "words.txt" (\sink -> runConduit (yieldMany [1 .. 3] .| mapC Builder.intDec .| sink))
  readFile "words.txt" >>= putStrLn
  removeFile "words.txt"
  print (runConduitPure (yieldMany [10, 20] .| mapC Builder.intDec .| sinkLazyBuilder))
  let scale = awaitForever (\n -> lift (ask >>= \k -> modify (+ n) >> tell [n] >> pure (k * n)) >>= yield)
  print (runConduitPure (yieldMany [1, 2, 3 :: Int] .| fuseBoth (runRWSC 10 0 scale) sinkList))
  print (runRWS (runConduit (rwsC (\r s -> pure (r + s, s + 1, ["x" :: String])))) 1 (2 :: Int))
  print (runConduitPure (yieldMany [2, 1, 3] .| mapAccumS (\n parts -> (: parts) <$> CL.take n) [] (yieldMany ['a' ..])))
  print (runConduitPure (yieldMany [1 .. 7 :: Int] .| CL.chunksOf 3 .| sinkList))
  print (runConduitPure (yieldMany [1 .. 7 :: Int] .| CL.groupOn (`div` 3) .| sinkList))
  print (runConduitPure (getZipSource ((,) <$> ZipSource (yieldMany [1 :: Int ..]) <*> ZipSource (yieldMany ['a', 'b'])) .| sinkList))
  runConduit (catchC (yield 1 >> throwM Underflow) (\e -> liftIO (print (e :: ArithException)) >> yield (2 :: Int)) .| printC)
