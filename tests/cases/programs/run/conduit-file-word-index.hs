{-# LANGUAGE OverloadedStrings #-}
import Conduit
import Data.Char (isAlpha)
import qualified Data.Map.Strict as Map
import qualified Data.Text as T
import Control.Monad (forM_)

numbered :: Monad m => ConduitT a (Int, a) m ()
numbered = concatMapAccumC (\x n -> (n + 1, [(n, x)])) 1

noisy :: MonadResource m => ConduitT a a m ()
noisy = bracketP (putStrLn "open") (\_ -> putStrLn "close") (\_ -> awaitForever yield)

main :: IO ()
main = do
  runConduitRes $ yieldMany ["The rain it raineth", "on the just, and also", "on the unjust fella" :: T.Text]
    .| unlinesC .| encodeUtf8C .| sinkFile "poem.txt"
  index <- runConduitRes $
    sourceFile "poem.txt"
      .| decodeUtf8C
      .| linesUnboundedC
      .| noisy
      .| numbered
      .| concatMapC (\(n, l) -> [(T.toLower w, n) | w <- T.split (not . isAlpha) l, not (T.null w)])
      .| foldlC (\m (w, n) -> Map.insertWith (flip (<>)) w [n] m) Map.empty
  forM_ (Map.toList index) print
  size <- runConduitRes (sourceFileBS "poem.txt" .| lengthCE)
  print (size :: Int)
  print (runConduitPure (yieldMany ['a' .. 'c'] .| (await >>= mapM_ (leftover . succ) >> sinkList)))
