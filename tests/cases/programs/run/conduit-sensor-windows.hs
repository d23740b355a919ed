import Conduit
import qualified Data.Conduit.List as CL
import Text.Read (readMaybe)

readings :: [String]
readings = words "20.5 21 ERR 21.5 35 22 22.5 ? 23 19"

despike :: Monad m => Double -> ConduitT Double Double m ()
despike limit = await >>= maybe (return ()) (\x -> yield x >> loop x)
  where
    loop prev = do
      mx <- await
      case mx of
        Nothing -> return ()
        Just x | abs (x - prev) > limit -> loop prev
               | otherwise -> yield x >> loop x

main :: IO ()
main = do
  let src :: Monad m => ConduitT () Double m ()
      src = yieldMany readings .| CL.mapMaybe readMaybe .| despike 5
  runConduit $ src .| CL.chunksOf 3 .| mapM_C print
  print . runConduitPure $ src .| getZipSink ((,,) <$> ZipSink sumC <*> ZipSink lengthC <*> ZipSink maximumC)
  r <- runConduit $ src .| iterMC (putStrLn . ("saw " ++) . show) .| do
    dropC 1
    a <- takeC 2 .| sinkList
    b <- peekC
    return (a, b)
  print r
  print $ runConduitPure $ yieldMany [1 ..] .| scanlC (+) 0 .| takeWhileC (< 30) .| sinkList
