import qualified Data.Text.Lazy.IO as Text
import Text.Pretty.Simple

data Shape = Circle {radius :: Double} | Group [Shape] (Maybe Int) | Int :+ Int | Dot () deriving (Show)

sample :: Shape
sample = Group [Circle 1.5e-3, 1 :+ 2, Dot (), Group [] Nothing] (Just 3)

main :: IO ()
main = do
  pPrint sample
  pPrintNoColor (Just "a\nb\1", [Just 'x', Just '\n'], [[[1 :: Int]]])
  pPrintOpt NoCheckColorTty defaultOutputOptionsNoColor {outputOptionsCompact = True, outputOptionsPageWidth = 40} [sample, sample]
  pPrintOpt NoCheckColorTty defaultOutputOptionsNoColor {outputOptionsCompactParens = True, outputOptionsIndentAmount = 2} sample
  pPrintOpt NoCheckColorTty defaultOutputOptionsNoColor {outputOptionsInitialIndent = 3, outputOptionsStringStyle = Literal} ["a\nb", "c"]
  Text.putStrLn (pStringNoColor "{\"a\": [1, 2], \"b\": null} (unclosed")
  print (pShow (Just ("s", [1 :: Int], 'c')))
  print (pShowLightBg [[[[[2 :: Int]]]]])
