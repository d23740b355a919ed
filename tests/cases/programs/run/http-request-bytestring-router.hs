{-# LANGUAGE OverloadedStrings, PatternSynonyms #-}
import Data.ByteString.Char8 (ByteString)
import qualified Data.ByteString.Char8 as BC
import Data.Char (chr, digitToInt, isHexDigit, toLower)
import Data.Maybe (fromMaybe)

data Request = Request { verb :: ByteString, segments :: [ByteString], query, headers :: [(ByteString, ByteString)] }
  deriving Show
data Response = Response Int ByteString
type App = Request -> Response

pattern OK, NotFound :: Int
pattern OK = 200
pattern NotFound = 404

urlDecode :: ByteString -> ByteString
urlDecode = BC.unfoldr $ \s -> case BC.uncons s of
  Just ('+', r) -> Just (' ', r)
  Just ('%', r) | [a, b] <- BC.unpack (BC.take 2 r), all isHexDigit [a, b] -> Just (chr (16 * digitToInt a + digitToInt b), BC.drop 2 r)
  other -> other

parse :: ByteString -> Maybe Request
parse raw = do
  top : rest <- pure (takeWhile (not . BC.null) (map (BC.dropWhileEnd (== '\r')) (BC.lines raw)))
  [v, target, proto] <- pure (BC.words top)
  _ <- BC.stripPrefix "HTTP/1." proto
  let (p, q) = cut '?' target
  pure $ Request v (filter (/= "") (BC.split '/' p)) (map (fmap urlDecode . cut '=') (BC.split '&' q))
    [(BC.map toLower k, BC.strip x) | (k, x) <- cut ':' <$> rest]
  where cut c = fmap (BC.drop 1) . BC.break (== c)

app :: App
app r = case (verb r, segments r) of
  ("GET", ["hello"]) -> Response OK ("Hi " <> fromMaybe "you" (lookup "name" (query r)))
  ("DELETE", ["users", n]) | Just (i, "") <- BC.readInteger n -> Response OK (BC.pack (show i) <> " removed")
  _ -> Response NotFound "no route"

auth :: App -> App
auth inner r | verb r /= "GET", Nothing <- lookup "x-role" (headers r) = Response 401 "who?"
             | otherwise = inner r

main :: IO ()
main = mapM_ (maybe (putStrLn "400") serve . parse)
    [ "GET /hello?name=Mary+Ann%21&x HTTP/1.1\r\nHost: shop\r\n\r\n", "DELETE /users/7 HTTP/1.0\r\n"
    , "DELETE /users/007/ HTTP/1.1\r\nX-Role:  admin \r\n", "GET / HTTP/1.1", "hello" ]
  where serve r = let Response c b = auth app r in print r >> BC.putStrLn (BC.unwords [BC.pack (show c), b])
