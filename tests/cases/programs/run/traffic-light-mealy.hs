{-# LANGUAGE LambdaCase #-}
import Control.Monad.Writer.Strict
import Control.Monad
import Control.Exception
import System.Exit

data Light = Go Int | Caution | Stop Int | Flashing deriving (Show, Eq)
data Input = Tick | Button | Fault | Reset deriving (Show, Eq)

step :: Light -> Input -> Writer [String] Light
step = \cases
  _ Fault -> Flashing <$ tell ["engineer called"]
  Flashing Reset -> pure (Stop 1)
  Flashing _ -> pure Flashing
  (Go n) Button | n > 1 -> writer (Go 1, ["wait lamp on"])
  (Go 0) Tick -> pure Caution
  (Go n) Tick -> pure (Go (n - 1))
  Caution Tick -> writer (Stop 2, ["beep"])
  (Stop 0) Tick -> pure (Go 5)
  (Stop n) Tick -> pure (Stop (pred n))
  s Button -> pure s

run :: Light -> [Input] -> (Light, [String])
run s = runWriter . foldM (\l i -> censor (map ((show l ++ ": ") ++)) (step l i)) s

main :: IO ()
main = do
  print (run (Go 5) [Tick, Button, Tick, Tick, Tick])
  print (run Caution [Fault, Tick, Reset, Tick, Tick])
  print (length [() | is <- replicateM 6 [Tick, Button], fst (run (Go 5) is) == Caution])
  r <- try (evaluate (fst (run Caution [Reset])))
  case r of
    Left (PatternMatchFail _) -> putStrLn "transition table has a hole"
    Right l -> print l
  try (exitWith (ExitFailure 2)) >>= \case
    Left e -> print (e :: ExitCode)
    Right () -> pure ()
  die "controller halted"
