import qualified Data.Map as Map

render :: Map.Map String Int -> String
render = Map.foldrWithKey (\v acc -> show v ++ acc) ""

main :: IO ()
main = pure ()
