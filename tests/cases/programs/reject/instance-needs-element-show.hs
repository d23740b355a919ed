data Queue a = Queue [a] [a]

instance Show (Queue a) where
  show (Queue front back) =
    "Queue " ++ show (front ++ reverse back)

main :: IO ()
main = print (Queue [1, 2] [4, 3])
