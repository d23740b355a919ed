data Size = Small | Large deriving (Show, Ord)

main :: IO ()
main = pure ()
