data Move = Rock | Paper | Scissors deriving (Eq, Show)

score :: Move -> Move -> Int
score m m = 3
score Paper Rock = 6
score Rock Scissors = 6
score Scissors Paper = 6
score _ _ = 0

main = print (score Rock Paper)
