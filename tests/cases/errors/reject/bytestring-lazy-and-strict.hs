import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy.Char8 as L

main :: IO ()
main = L.getContents >>= B.putStrLn
