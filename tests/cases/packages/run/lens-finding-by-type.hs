{-# LANGUAGE OverloadedStrings #-}

import Control.Lens hiding (para)
import Data.Data (Data)
import Data.Data.Lens
import qualified Data.Text as Text
import Text.Pandoc.Builder
import Text.Pandoc.Generic

data Expr = Lit Int | Neg Expr | Sum [Expr] | Let (String, Expr) Expr deriving (Show, Data)

instance Plated Expr

main :: IO ()
main = do
  let expr = Let ("x", Neg (Neg (Lit 1))) (Sum [Lit 2, Neg (Lit 3)])
  print (children expr, length (universe expr))
  print (rewrite (\e -> case e of Neg (Neg inner) -> Just inner; _ -> Nothing) expr)
  print (expr ^.. biplate :: [Int], expr & template +~ (10 :: Int))
  print (length (expr ^.. biplate :: [Expr]), length (expr ^.. template :: [Expr]))
  let post = setTitle "Birds" (doc (para ("a " <> emph (strong "b")) <> bulletList [plain "c"]))
  print (post ^.. biplate :: [Inline])
  print (bottomUp Text.toUpper post)
  print (queryWith (\inline -> [word | Str word <- [inline]]) post)
  let unwrap inline = case inline of Emph [inner] -> inner; other -> other
  print (topDown unwrap [Emph [Emph [Str "x"]]], bottomUp unwrap [Emph [Emph [Str "x"]]])
  bottomUpM (\inline -> inline <$ print (inline :: Inline)) (Para [Emph [Str "in"], Str "next"]) >>= print
