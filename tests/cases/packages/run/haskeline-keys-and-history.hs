import System.Console.Haskeline
import System.Console.Haskeline.History

main :: IO ()
main = do
  runInputT defaultSettings $ do
    getInputLine "a> " >>= report
    getInputLine "b> " >>= report
    getInputChar "c> " >>= report
    getPassword (Just '*') "d> " >>= report
    getInputChar "e> " >>= report
    getInputChar "f> " >>= report
    getInputLineWithInitial "g> " ("pre", "post") >>= report
    getInputLine "h> " >>= report
    waitForAnyKey "any> " >>= report
    getInputLine "i> " >>= report
    getInputLine "j> " >>= report
    getInputChar "k> " >>= report
    getHistory >>= report . historyLines
    haveTerminalUI >>= report
  where
    report :: Show a => a -> InputT IO ()
    report = outputStrLn . show
