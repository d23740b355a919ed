{-# LANGUAGE ExistentialQuantification #-}
import Control.Exception
import Data.Typeable
import System.Exit
import System.IO

data PaymentError = forall e. Exception e => PaymentError e
instance Show PaymentError where show (PaymentError e) = "payment: " ++ show e
instance Exception PaymentError

data Declined = Declined { code :: Int } deriving Show
instance Exception Declined where
  toException = toException . PaymentError
  fromException x = do { PaymentError e <- fromException x; cast e }
  displayException (Declined c) = "card declined with " ++ show c

charge :: Int -> IO Int
charge 0 = evaluate (100 `div` 0)
charge 1 = throwIO (Declined 51)
charge 2 = ioError (userError "gateway down")
charge 3 = evaluate (head [] `seq` 0) `catch` \(ErrorCall _) -> throwIO (AssertionFailed "empty basket")
charge n = return (n * 10)

attempt :: Int -> IO ()
attempt n = bracket_ (putStr "[ ") (putStrLn " ]") $
  (charge n >>= putStr . show) `catches`
    [ Handler $ \(e :: ArithException) -> putStr ("arith " ++ show e)
    , Handler $ \e@(PaymentError inner) -> putStr (show e ++ " / " ++ show (typeOf inner))
    , Handler $ \(SomeException e) -> putStr (show (typeOf e) ++ ": " ++ displayException e)
    ]

main :: IO ()
main = do
  mapM_ attempt [0 .. 4]
  r <- try (charge 1 `onException` putStrLn "rolling back")
  case r of
    Right _ -> pure ()
    Left (e :: Declined) -> do
      hPutStrLn stderr (displayException e)
      exitWith (ExitFailure 3) `finally` putStrLn "bye"
