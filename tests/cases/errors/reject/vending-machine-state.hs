import Control.Monad.State
import qualified Data.Map as M

data Machine = Machine { stock :: M.Map String Int, credit :: Int }

buy :: String -> State Machine Bool
buy item = do
  left <- gets (M.lookup item . stock)
  if left > 0
    then modify (\m -> m { credit = credit m - 1 })
    else return False

main :: IO ()
main = pure ()
