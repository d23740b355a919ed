import Control.Exception
import Control.Monad
import Control.Monad.Reader
import Data.IORef
import System.Exit

data Failure = forall a. Show a => Failure { expected :: a, actual :: a }
instance Show Failure where
  show (Failure e a) = "expected " ++ show e ++ " but got " ++ show a
instance Exception Failure

type Spec = ReaderT (Int, IORef [String]) IO ()

out :: String -> Spec
out s = asks fst >>= \d -> lift (putStrLn (replicate (2 * d) ' ' ++ s))

describe :: String -> Spec -> Spec
describe name body = out name >> local (\(d, r) -> (d + 1, r)) body

it :: String -> IO () -> Spec
it name test = lift (try test) >>= either failed (const (out ("✓ " ++ name)))
  where failed e = do
          out ("✗ " ++ name ++ ": " ++ takeWhile (/= '\n') (displayException (e :: SomeException)))
          ReaderT (\(_, r) -> modifyIORef r (name :))

infix 1 `shouldBe`
shouldBe :: (Eq a, Show a) => a -> a -> IO ()
a `shouldBe` e = unless (a == e) (throwIO (Failure e a))

main :: IO ()
main = do
  bad <- newIORef []
  flip runReaderT (0, bad) $ describe "Prelude" $ do
    describe "lists" $ do
      it "lines keeps blanks" $ lines "a\n\nb" `shouldBe` ["a", "", "b"]
      it "words keeps blanks" $ words "a  b" `shouldBe` ["a", "", "b"]
      it "foldr1 of nothing" $ foldr1 (+) [] `shouldBe` 0
    describe "numbers" $ do
      it "rounds half up" $ map round [0.5, 1.5] `shouldBe` [1, 2]
      it "divides minBound" $ minBound `div` (-1) `shouldBe` (0 :: Int)
      it "reads floats" $ read ".5" `shouldBe` 0.5
      it "steps floats" $ last [1.0, 1.4 .. 2] > 2 `shouldBe` True
      it "succ wraps" $ succ maxBound `shouldBe` (minBound :: Int)
  n <- length <$> readIORef bad
  putStrLn (show n ++ " failures")
  when (n > 0) exitFailure
