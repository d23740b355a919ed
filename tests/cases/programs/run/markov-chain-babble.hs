import qualified Data.Map.Strict as Map
import Data.List (tails, sortOn)
import Data.Ord (Down(..))
import Data.Word
import Data.Bits

type Model = Map.Map (String, String) [String]

xorshift :: Word64 -> Word64
xorshift = mix (`shiftL` 17) . mix (`shiftR` 7) . mix (`shiftL` 13)
  where mix f x = x `xor` f x

train :: [String] -> Model
train ws = Map.fromListWith (++) [((a, b), [c]) | a : b : c : _ <- tails ws]

babble :: Model -> Word64 -> (String, String) -> [String]
babble m g key@(a, b) = a : case Map.lookup key m of
  Nothing -> [b]
  Just cs -> babble m (xorshift g) (b, cs !! fromIntegral (g `mod` fromIntegral (length cs)))

main :: IO ()
main = do
  model <- train . words <$> getContents
  print (Map.size model)
  mapM_ print . take 3 . sortOn (Down . length . snd) $ Map.assocs model
  print (take 3 (iterate xorshift 42))
  mapM_ (\s -> putStrLn . unwords . take 18 $ babble model s ("in", "the")) [42, 1999, 777777]
  print (Map.mapKeysWith (+) fst (length <$> Map.takeWhileAntitone ((< "c") . fst) model))
