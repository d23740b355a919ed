import qualified Data.Map as M

doubled :: M.Map String Int -> M.Map String Int
doubled table = map (* 2) table

main :: IO ()
main = pure ()
