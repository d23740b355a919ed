-- Naive Bayes spam filter, first try after using scikit-learn
module Main where

import           Data.Char       (isAlpha, toLower)
import           Data.Foldable   (foldl', for_)
import           Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import           Numeric         (showFFloat)

data Label = Ham | Spam deriving (Show, Eq, Ord, Enum, Bounded)

type Model = Map Label (Map String Int)

tokens :: String -> [String]
tokens = words . map (\c -> if isAlpha c then toLower c else ' ')

fit :: [(Label, String)] -> Model
fit = foldl' add Map.empty
  where add m (l, s) = foldr (\w -> Map.alter (Just . maybe (Map.singleton w 1) (Map.insertWith (+) w 1)) l) m (tokens s)

logLikelihood :: Model -> String -> Map Label Double
logLikelihood model s = Map.map score model
  where
    vocab = Map.size (Map.unions model)
    score counts = sum [log ((Map.findWithDefault 0 w counts + 1) // (sum counts + vocab)) | w <- tokens s]
    a // b = fromIntegral a / fromIntegral b

softmax :: (Functor f, Foldable f) => f Double -> f Double
softmax xs = (/ sum es) <$> es where es = exp . subtract (maximum xs) <$> xs

main :: IO ()
main = do
  let model = fit [ (Spam, "WIN a free prize now!!!"), (Spam, "Free money, win big")
                  , (Ham, "Lunch at noon?"), (Ham, "Are you free for a meeting at noon") ]
  print (Map.filter (> 1) <$> model)
  for_ ["free lunch", "win win win", "", "meeting about prize money"] $ \msg -> do
    let ps = softmax (logLikelihood model msg)
    putStrLn $ show msg ++ Map.foldMapWithKey (\l p -> ' ' : shows l ('=' : showFFloat (Just 4) p "")) ps
