import Data.Map

ages :: Map String Int
ages = fromList [("ann", 3)]

main :: IO ()
main = print (lookup "ann" ages, filter even [1, 2])
