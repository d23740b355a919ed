{-# LANGUAGE OverloadedStrings #-}
import Control.Lens (levels, (^..))
import Text.Pandoc.Builder
import Text.Pandoc.Walk

main :: IO ()
main = do
  let body =
        header 1 "A  title\nhere"
          <> para (emph "a" <> emph "b" <> space <> softbreak <> str "c" <> "d " <> linebreak <> space <> linebreak)
          <> bulletList [plain (link "u" "t" (strong (code "deep"))), plain mempty]
          <> definitionList [("term", [para (note (para "inner"))])]
          <> para (code "shallow")
          <> simpleTable [plain "x", plain "y"] [[plain "1"]]
      document = setTitle "T" (setAuthors ["Me", "You"] (doc body))
      Pandoc meta _ = document
  print document
  print (docAuthors meta, trimInlines " a b ", Format "HTML" == "html")
  print (query (\inline -> [s | Str s <- [inline]]) document)
  print (query (\inlines -> [length (inlines :: [Inline])]) document)
  print (query (\blocks -> [length (blocks :: [Block])]) document)
  print [source | Code _ source <- Note (toList body) ^.. levels query . traverse]
  _ <- walkM (\inline -> inline <$ print (inline :: Inline)) (Para [Emph [Str "in"], Str "out"])
  print (lookupMeta "title" (meta <> setMeta "title" True nullMeta))
