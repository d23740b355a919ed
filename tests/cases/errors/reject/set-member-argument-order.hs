import qualified Data.Set as Set

seen :: Set.Set Int -> Int -> Bool
seen visited x = Set.member visited x

main :: IO ()
main = pure ()
