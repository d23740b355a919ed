import System.FilePath (takeExtension)

dataFile :: FilePath
dataFile = "C:\data\input.txt"

main :: IO ()
main = do
  putStrLn (takeExtension dataFile)
