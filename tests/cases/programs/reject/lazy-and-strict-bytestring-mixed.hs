import qualified Data.ByteString.Lazy as BL
import qualified Data.Text as T
import Data.Text.Encoding (decodeUtf8)

wordCount :: FilePath -> IO Int
wordCount path = do
  bytes <- BL.readFile path
  let text = decodeUtf8 bytes
  pure (length (T.words text))

main :: IO ()
main = wordCount "notes.txt" >>= print
