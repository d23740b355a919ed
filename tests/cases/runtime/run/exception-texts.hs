import Control.Exception
import Control.Monad.Fix
import Control.Monad.ST
import Control.Applicative
import Data.Dynamic
import Data.Typeable
import GHC.Stack
import System.Environment
import System.Exit
import System.IO
import System.IO.Error

try' :: Show a => IO a -> IO ()
try' action = (action >>= print) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))

callers :: HasCallStack => [(String, Int)]
callers = [(name, srcLocStartLine place) | (name, place) <- getCallStack callStack]

outer, frozen :: HasCallStack => [(String, Int)]
outer = callers
frozen = withFrozenCallStack outer

main :: IO ()
main = do
  print [toException (IndexOutOfBounds "a"), toException Deadlock, toException NestedAtomically, toException NonTermination]
  print (Just (toException (ExitFailure 1)), Just (ErrorCall "a b"), [StackOverflow, HeapOverflow])
  try' (getEnv "NO_SUCH_VARIABLE")
  try' (setEnv "" "a")
  try' (setEnv "A" "1" >> lookupEnv "A" <* unsetEnv "A")
  try' (withArgs ["a b", ""] (withProgName "x/y" ((,) <$> getArgs <*> getProgName)))
  try' (exitWith (ExitFailure 0) :: IO ())
  try' (evaluate (assert False ()))
  try' (take 3 <$> fixIO (\xs -> pure (1 : xs :: [Int])))
  try' (evaluate (take 2 (runST (mfix (\xs -> pure ('a' : xs))))))
  try' (evaluate (mapException (\DivideByZero -> Overflow) (1 `div` 0 :: Int)))
  try' (empty <|> fail "second" :: IO ())
  try' (empty :: IO ())
  try' (ioError (annotateIOError (mkIOError eofErrorType "here" (Just stdin) Nothing) "there" Nothing Nothing) :: IO ())
  try' (throwIO ThreadKilled `catches` [Handler (\Overflow -> pure "no"), Handler (\(SomeAsyncException e) -> pure (show e))])
  print (outer, frozen)
  print [typeOf "a", typeOf (Just [1 :: Int], ()), typeOf (Just not), typeOf (map :: (Int -> Int) -> [Int] -> [Int])]
  print [typeRep (Proxy @[]), typeRep (Proxy @((,) Int)), typeRep (Proxy @(Either Int))]
  print (toDyn not, splitTyConApp (typeOf not), splitTyConApp (typeOf "a"), cast 'a' :: Maybe Int)
  print (fromDynamic (dynApp (toDyn not) (toDyn True)) :: Maybe Bool)
  try' (evaluate (dynApp (toDyn not) (toDyn 'a')))
  exitWith (ExitFailure 3) `finally` putStrLn "cleaned up"
