{-# LANGUAGE OverloadedStrings #-}
import Conduit
import Control.Monad (unless)
import qualified Data.Conduit.List as CL
import Data.Text (Text)
import qualified Data.Text as T

chunks :: [Text]
chunks = ["INFO boot\nWARN di", "sk low\nWARN disk low\nERR", "OR disk full\n", "INFO retry\nINFO ok"]

dedupe :: (Monad m, Eq a) => ConduitT a (a, Int) m ()
dedupe = await >>= maybe (return ()) (go 1)
  where
    go n x = do
      next <- await
      case next of
        Just y | y == x -> go (n + 1) x
        _ -> yield (x, n) >> mapM_ (go 1) next

pages :: ConduitT () Int IO ()
pages = loop 0
  where loop p = do
          liftIO (putStrLn ("fetch page " ++ show p))
          yieldMany [p * 3 .. p * 3 + 2]
          unless (p > 9) (loop (p + 1))

main :: IO ()
main = do
  let src = yieldMany chunks .| linesUnboundedC
  runConduit $ src .| dedupe .| mapM_C print
  runConduit $ src .| mapC (fst . T.breakOn " ") .| CL.chunksOf 4 .| printC
  r <- runConduit $ pages .| filterC even .| ((,) <$> (takeC 2 .| sinkList) <*> headC)
  print r
  print $ runConduitPure $ yieldMany [1 .. 100 :: Int] .| getZipSink ((,) <$> ZipSink sumC <*> ZipSink lastC)
  print $ runConduitPure $ iterateC (* 2) (1 :: Integer) .| takeWhileC (< 100) .| scanlC (+) 0 .| sinkList
