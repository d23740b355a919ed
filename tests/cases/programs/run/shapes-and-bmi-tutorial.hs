data Point = Point Float Float deriving (Show)
data Shape = Circle Point Float | Rect Point Point | Triangle Float Float Float deriving (Show)

surface :: Shape -> Float
surface (Circle _ r) = pi * r ^ 2
surface (Rect (Point x1 y1) (Point x2 y2)) = (abs $ x2 - x1) * (abs $ y2 - y1)
surface (Triangle a b c) = let s = (a + b + c) / 2 in sqrt $ s * (s - a) * (s - b) * (s - c)

shift :: Float -> Shape -> Shape
shift d (Circle (Point x y) r) = Circle (Point (x + d) (y + d)) r
shift _ other = other

verdict :: (RealFloat a, Show a) => a -> a -> String
verdict kg m
    | bmi <= low  = show bmi ++ " is low"
    | bmi <= high = show bmi ++ " is fine"
    | otherwise   = show bmi ++ " is high"
    where bmi = kg / m ^ 2
          (low, high) = (18.5, 25.0)

class Truthy a where
    truthy :: a -> Bool
instance Truthy Int where truthy = (/= 0)
instance Truthy [a] where truthy = not . null
instance Truthy Shape where truthy s = surface s > 0

main = do
    let shapes = [Circle (Point 0 0) 10, Rect (Point 0 0) (Point 1000 (-20000)), Triangle 3 4 5, Triangle 1 1 9]
    print $ map surface shapes
    print $ map (shift (-0.1)) shapes
    putStrLn $ verdict (70 :: Float) 1.8
    putStrLn $ verdict 70 1.8
    putStrLn $ verdict 70 0
    print (truthy (length []), truthy "x", map truthy shapes)
