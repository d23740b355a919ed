{-# LANGUAGE OverloadedStrings #-}
import Conduit
import Control.Exception (IOException, try)
import qualified Data.ByteString.Char8 as B
import qualified Data.Conduit.Combinators as C
import qualified Data.Map.Strict as M
import Data.Maybe (mapMaybe)

row :: B.ByteString -> Maybe (B.ByteString, Int)
row l = case B.split ',' l of
  [k, v] | Just (n, "") <- B.readInt v -> Just (k, n)
  _ -> Nothing

source :: FilePath -> ConduitT i (B.ByteString, Int) (ResourceT IO) ()
source path = bracketP (putStrLn ("begin " ++ path)) (\() -> putStrLn ("end " ++ path)) $ \() ->
  sourceFile path .| C.linesUnboundedAscii .| (dropC 1 >> concatMapC row)

main :: IO ()
main = do
  runConduitRes $ yieldMany ["sku,qty", "ax,3", "bo,-1", "bad row", "ax,4"] .| unlinesAsciiC .| sinkFile "jan.csv"
  B.writeFile "feb.csv" "sku,qty\nbo,10\ncy,2"
  totals <- runConduitRes $ mapM_ source ["jan.csv", "feb.csv"] .| foldlC (\m (k, n) -> M.insertWith (+) k n m) M.empty
  print totals
  firstTwo <- runConduitRes $ mapM_ source ["jan.csv", "feb.csv"] .| takeC 2 .| sinkList
  print firstTwo
  runConduitRes $ source "jan.csv" .| mapC snd .| slidingWindowC 2 .| mapM_C (\w -> liftIO (print (w :: [Int])))
  runConduitRes $ sourceFileBS "feb.csv" .| decodeUtf8C .| omapCE succ .| encodeUtf8C .| stdoutC
  putStrLn ""
  r <- try (runConduitRes (source "mar.csv" .| lengthC))
  print (r :: Either IOException Int)
