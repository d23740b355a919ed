describe :: Maybe Int -> String
describe m = case m of
  Nothing = "nothing"
  Just n = "got " ++ show n

main :: IO ()
main = do
  putStrLn (describe (Just 1))
