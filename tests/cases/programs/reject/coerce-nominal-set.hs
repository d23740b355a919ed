import Data.Coerce
import qualified Data.Set as Set

newtype UserId = UserId Int deriving (Eq, Ord, Show)

wrapList :: [Int] -> [UserId]
wrapList = coerce

wrapSet :: Set.Set Int -> Set.Set UserId
wrapSet = coerce

main :: IO ()
main = print (wrapList [1], wrapSet (Set.singleton 2))
