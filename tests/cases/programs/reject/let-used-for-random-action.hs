import System.Random

main :: IO ()
main = do
  let secret = randomRIO (1, 100) :: IO Int
  guess <- readLn :: IO Int
  if guess == secret
    then putStrLn "Correct!"
    else putStrLn "Wrong"
