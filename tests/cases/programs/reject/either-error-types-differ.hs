import Text.Read (readEither)

data AppError = Negative Int | TooBig Int deriving Show

validate :: Int -> Either AppError Int
validate n = if n < 0 then Left (Negative n) else Right n

parseAge :: String -> Either AppError Int
parseAge s = do
  n <- readEither s
  validate n

main :: IO ()
main = print (parseAge "12")
