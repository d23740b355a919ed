import Control.Exception (catch, IOException)
import Control.Monad (unless, zipWithM_)
import System.Directory (doesFileExist, renameFile)
import System.Environment (getArgs, withArgs)
import System.IO

data Item = Item { done :: Bool, text :: String, tags :: [String] } deriving (Show, Read)

file = "todo.db"

load :: IO [Item]
load = do
    exists <- doesFileExist file
    if exists
    then map read . lines <$> readFile' file
    else return []

save :: [Item] -> IO ()
save items = do
    withFile (file ++ ".tmp") WriteMode $ \h -> mapM_ (hPrint h) items
    renameFile (file ++ ".tmp") file

dispatch :: [String] -> IO ()
dispatch ("add" : ws) = appendFile file $ show (Item False (unwords [w | w <- ws, head w /= '#']) [t | '#' : t <- ws]) ++ "\n"
dispatch ["done", n] = do
    i <- readIO n
    (before, it : after) <- splitAt i <$> load
    save (before ++ it { done = True } : after)
dispatch ["list"] = do
    items <- load
    unless (not (null items)) $ putStrLn "(nothing to do)"
    zipWithM_ (\i it -> putStrLn $ show i ++ (if done it then " [x] " else " [ ] ") ++ text it) [0 ..] items
dispatch other = ioError (userError ("unknown command " ++ show other))

main :: IO ()
main = do
    mapM_ run ["list", "add buy \"milk\" #shop", "add call Zoë", "done 1", "done one", "frob", "list"]
    readFile file >>= putStr
  where
    run cmd = withArgs (words cmd) (getArgs >>= dispatch) `catch` \e -> print (e :: IOException)
