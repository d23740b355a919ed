{-# LANGUAGE OverloadedStrings, ViewPatterns #-}
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T

data Value = Txt Text | Many [Map Text Value]

filters :: [(Text, Text -> Text)]
filters =
  [ ("upper", T.toUpper), ("rev", T.reverse), ("pad", T.justifyRight 7 '0')
  , ("initials", T.intersperse '.' . T.concat . map (T.take 1) . T.words)
  , ("mask", \t -> T.map (const '*') (T.dropEnd 4 t) <> T.takeEnd 4 t) ]

render :: Map Text Value -> Text -> Either Text Text
render env (T.breakOn "{{" -> (before, rest))
  | T.null rest = Right before
  | otherwise = (before <>) <$> case T.breakOn "}}" (T.drop 2 rest) of
      (_, "") -> Left "unclosed tag"
      (T.uncons -> Just ('#', name), T.drop 2 -> after) -> do
        let close = "{{/" <> name <> "}}"
            (body, end) = T.breakOn close after
        items <- case Map.lookup name env of Just (Many xs) -> Right xs; _ -> Left (name <> " is not a list")
        mconcat <$> sequence ([render (i <> env) body | i <- items] ++ [render env (T.drop (T.length close) end)])
      (map T.strip . T.splitOn "|" -> name : fs, after) -> do
        v <- case Map.lookup name env of Just (Txt t) -> Right t; _ -> Left ("unknown " <> name)
        gs <- traverse (\f -> maybe (Left ("no filter " <> f)) Right (lookup f filters)) fs
        (foldl (flip ($)) v gs <>) <$> render env (T.drop 2 after)

main :: IO ()
main = mapM_ (either print T.putStrLn . render env)
    [ "Dear {{ name | initials | upper }}, card {{card|mask}}"
    , "{{#orders}}<{{id|pad}} for {{name}}>{{/orders}} thanks"
    , "{{name|rev}} 👋", "{{nme}}", "{{name|bold}}", "{{#name}}", "oops {{name" ]
  where
    env = Map.fromList
      [ ("name", Txt "émile van dam"), ("card", Txt "4111222233334444")
      , ("orders", Many [Map.singleton "id" (Txt (T.pack (show n))) | n <- [17, 20456 :: Int]]) ]
