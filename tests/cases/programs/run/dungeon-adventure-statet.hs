import Control.Monad
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.State
import Control.Monad.IO.Class
import Data.Char (toLower)
import System.IO (isEOF)

data Room = Hall | Cellar | Vault deriving (Eq, Show)
data World = World { room :: Room, bag :: [String], lying :: [(Room, String)] } deriving Show
type Game = MaybeT (StateT World IO)

say :: MonadIO m => String -> m ()
say = liftIO . putStrLn

command :: [String] -> Game ()
command ["look"] = do
  w <- lift get
  say $ show (room w) ++ ", you see " ++ show [i | (r, i) <- lying w, r == room w]
command ["take", thing] = lift $ do
  w@World { room = r } <- get
  if (r, thing) `elem` lying w
    then put w { bag = thing : bag w, lying = filter (/= (r, thing)) (lying w) } >> say "Taken."
    else say ("There is no " ++ thing ++ " here.")
command ["go", dir] = do
  World r items _ <- lift get
  case (r, dir) of
    (Hall, "down") -> enter Cellar
    (Cellar, "up") -> enter Hall
    (Hall, "east") | "key" `elem` items -> enter Vault
                   | otherwise -> say "Locked."
    _ -> say "You can't go that way."
  where enter r = lift (modify (\w -> w { room = r })) >> command ["look"]
command ["quit"] = mzero
command _ = say "Eh?"

main :: IO ()
main = do
  end <- flip execStateT (World Hall [] [(Cellar, "key"), (Vault, "gold")]) . runMaybeT . forever $ do
    guard . not =<< liftIO isEOF
    liftIO getLine >>= command . words . map toLower
  print end
