import Control.Exception
import GHC.IO.Exception
import System.Directory
import System.IO

report :: IO a -> IO ()
report action = try action >>= either (\problem -> print (ioe_errno problem, ioe_description problem)) (const (pure ()))

main :: IO ()
main = do
  createDirectory "folder"
  writeFile "folder/file" ""
  report (readFile "absent")
  report (createDirectory "folder")
  report (readFile "folder/file/below")
  report (removeDirectory "folder")
  report (readFile "folder")
  report (withFile "folder/file" ReadMode hGetLine)
