data Point = MkPoint Int Int

origin :: Point
origin = Point 0 0

main :: IO ()
main = pure ()
