module Main where

import Data.List (sortBy, groupBy, partition)
import Data.Function (on)
import Text.Printf (printf)

data Grade = F | D | C | B | A deriving (Show, Eq, Ord, Enum)

data Course = Graded { code :: String, credits :: Int, mark :: Int }
            | Audited { code :: String }
            deriving (Show, Eq)

grade :: Int -> Grade
grade m | m >= 90 = A | m >= 80 = B | m >= 70 = C | m >= 60 = D | otherwise = F

gpa :: [Course] -> Float
gpa cs = fromIntegral points / fromIntegral total
    where
        points = sum [ credits c * fromEnum (grade (mark c)) | c@(Graded {}) <- cs ]
        total  = sum [ n | Graded { credits = n } <- cs ]

transcript :: [Course]
transcript = [ Graded "CS101" 6 93, Graded "MA110" 4 71, Audited "PH100"
             , Graded "CS120" 3 85, Graded { mark = 48, code = "MA200", credits = 5 } ]

main :: IO ()
main = do
    let byDept = groupBy ((==) `on` take 2 . code) (sortBy (compare `on` code) transcript)
    mapM_ (\cs -> printf "%s: %d course(s), GPA %.2f\n" (take 2 (code (head cs))) (length cs) (gpa cs)) byDept
    print (gpa transcript)
    let resit c = if code c == "MA200" then c { mark = mark c + 25 } else c
    print (map resit (drop 2 transcript))
    print (gpa (map resit transcript))
    print (partition (>= C) [ grade m | Graded _ _ m <- transcript ])
    -- total credits
    print (sum (map credits transcript))
