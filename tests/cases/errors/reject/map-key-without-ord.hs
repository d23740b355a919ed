import qualified Data.Map as M

data Colour = Red | Green deriving (Eq, Show)

table :: M.Map Colour Int
table = M.fromList [(Red, 1)]

main :: IO ()
main = pure ()
