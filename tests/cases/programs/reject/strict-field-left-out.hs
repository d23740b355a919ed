data Player = Player
  { nick :: String
  , health :: !Int
  , gold :: !Int
  } deriving Show

newPlayer :: String -> Player
newPlayer n = Player { nick = n, health = 100 }

main :: IO ()
main = print (newPlayer "pip")
