shipping :: Bool -> Double -> Double
shipping True weight = base * 2 + weight
shipping False weight = base + weight / 2
  where
    base = 4.5

main :: IO ()
main = print (shipping True 3)
