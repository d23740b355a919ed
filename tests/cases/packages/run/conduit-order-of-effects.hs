import Conduit
import Control.Exception
import Control.Monad.Except
import Control.Monad.State.Strict
import Control.Monad.Trans.Resource
import Control.Monad.Writer.Strict
import Data.Conduit.Internal (zipSources)
import qualified Data.Conduit.List as CL

noisy :: MonadIO m => String -> [Int] -> ConduitT i Int m ()
noisy name values = do
  mapM_ (\n -> liftIO (putStr (name ++ show n ++ " ")) >> yield n) values
  liftIO (putStr (name ++ "-end "))

say :: MonadIO m => String -> Int -> m ()
say name n = liftIO (putStr (name ++ show n ++ " "))

try1 :: Show r => ConduitT () Void IO r -> IO ()
try1 conduit = runConduit conduit >>= print

main :: IO ()
main = do
  try1 (noisy "a" [1 .. 3] .| getZipSink ((,) <$> ZipSink (mapM_C (say "l")) <*> ZipSink (takeC 2 .| mapM_C (say "r"))))
  try1 (zipSources (noisy "a" [1, 2]) (noisy "b" [1 .. 5]) .| sinkList)
  try1 (sequenceSources [noisy "a" [1 .. 4], noisy "b" [7, 8]] .| sinkList)
  try1 (noisy "a" [1, 2] .| sequenceConduits [mapC (+ 10), iterMC (say "m")] `fuseUpstream` mapM_C (say "o"))
  try1 (noisy "a" [1 .. 3] .| mergeSource (noisy "b" [5, 6]) .| sinkList)
  try1 (noisy "a" [1 .. 4] .| passthroughSink (takeC 2 .| sumC) (say "sum") .| mapM_C (say "o"))
  try1 (fuseBoth ('x' <$ noisy "a" [1 .. 3]) headC)
  try1 (fuseBothMaybe ('x' <$ noisy "a" [1 .. 3]) headC)
  try1 (fuseBothMaybe ('x' <$ noisy "a" [1 .. 3]) sumC)
  try1 (noisy "a" [1 .. 5] .| ((,) <$> fuseLeftovers (map (`div` 2)) (mapC (* 2)) (dropC 1 >> peekC) <*> sinkList))
  try1 (noisy "a" [1 .. 5] .| ((,) <$> (mapC (* 2) .| peekC) <*> sinkList))
  try1 (noisy "a" [1 .. 5] .| ((,) <$> takeExactlyC 3 headC <*> sinkList))
  try1 (noisy "a" [1 .. 5] .| scanlC (+) 0 .| takeC 2 .| sinkList)
  try1 (noisy "a" [1 .. 3] .| scanlMC (\s n -> s + n <$ say "s" n) 0 .| mapM_C (say "o"))
  try1 (noisy "a" [1 .. 5] .| CL.chunksOf 2 .| mapM_C (say "o" . sum))
  try1 (noisy "a" [1, 3, 2, 4, 5] .| CL.groupOn1 even .| mapM_C (say "o" . fst))
  try1 (noisy "a" [1 .. 5] .| allC (< 3))
  try1 (noisy "a" [1 .. 5] .| ((,) <$> findC even <*> headC))
  (rest, first) <- noisy "a" [1 .. 6] $$+ (dropC 1 >> peekC)
  (rest', second) <- rest $$++ CL.take 2
  third <- rest' $$+- sumC
  print (first, second, third)
  let opened name = bracketP (putStr ("open " ++ name ++ " ")) (\_ -> putStr ("close " ++ name ++ " "))
  runConduitRes ((opened "x" (\_ -> noisy "a" [1]) >> opened "y" (\_ -> noisy "b" [1 ..])) .| takeC 3 .| sumC) >>= print
  failed <- try . runResourceT $ do
    early <- register (putStr "one ")
    _ <- register (putStr "two ")
    _ <- allocate (pure "three ") putStr
    release early >> release early
    liftIO (throwIO Overflow)
  print (failed :: Either ArithException ())
  try1 (((noisy "a" [1] >> liftIO (throwIO Overflow)) `catchC` \e -> yield (length (show (e :: ArithException)))) .| sinkList)
  try1 (noisy "a" [1 .. 3] .| runStateC 0 (awaitForever (\n -> modify (+ n))))
  try1 (noisy "a" [1 .. 3] .| execWriterC (awaitForever (tell . show)))
  try1 (noisy "a" [1 .. 3] .| runExceptC (awaitForever (\n -> if n == 2 then throwError n else pure ())))
  runWriterT (runConduit (noisy "a" [1, 2] .| listen (censor reverse (awaitForever (tell . show))))) >>= print
