data Point = MkPoint Int Int

wrong :: Bool
wrong = 'c'

origin :: Point
origin = Point zero 0

main :: IO ()
main = pure ()
