import Control.Applicative
import Control.Monad
import Control.Monad.Trans.Class
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Except
import Control.Monad.Trans.Accum
import Control.Monad.Loops
import Data.Monoid
import Text.Read (readMaybe)

ask :: String -> MaybeT IO String
ask q = do
  a <- lift (putStr (q ++ "? ") >> getLine)
  lift (putStrLn a)
  a <$ guard (not (null a))

pin :: Int -> MaybeT IO ()
pin expected = msum . replicate 2 $ do
  Just n <- readMaybe <$> ask "pin"
  guard (n == expected)

login :: ExceptT String IO String
login = do
  user <- maybeToExceptT "no name" (ask "user")
  secret <- except (maybe (Left ("who is " ++ user)) Right (lookup user [("sam", 1234)]))
  withExceptT ("locked: " ++) (maybeToExceptT user (pin secret))
  return user

main :: IO ()
main = do
  _ <- iterateUntil (either (const False) (const True)) $ do
    r <- runExceptT login
    r <$ print r
  basket <- unfoldM (runMaybeT (ask "item"))
  print . flip runAccum mempty $ forM basket $ \i -> add (Sum (length i)) >> looks getSum
  firstM (\i -> (length i > 4) <$ putStrLn ("checking " ++ i)) basket >>= print
  runMaybeT (some (ask "note")) >>= print
