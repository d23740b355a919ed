import Data.List.NonEmpty (NonEmpty, (:|))

main :: IO ()
main = pure ()
