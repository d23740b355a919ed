import qualified Data.Map as M
import Text.Parsec
import Text.Parsec.String (Parser)
import Text.Printf (printf)

type Atoms = M.Map String Int

number :: Parser Int
number = option 1 (read <$> many1 digit)

element :: Parser Atoms
element = (\c cs -> M.singleton (c : cs) 1) <$> upper <*> many lower <?> "element"

formula :: Parser Atoms
formula = M.unionsWith (+) <$> many1 part
  where
    part = do
      g <- element <|> between (char '(') (char ')') formula <|> between (char '[') (char ']') formula
      n <- number
      return (fmap (* n) g)

hydrate :: Parser Atoms
hydrate = chainl1 (number >>= \n -> M.map (* n) <$> formula) (M.unionWith (+) <$ char '.') <* eof

mass :: Atoms -> Maybe Double
mass = fmap sum . M.traverseWithKey (\e n -> (* fromIntegral n) <$> lookup e table)
  where table = [("H", 1.008), ("C", 12.011), ("O", 15.999), ("S", 32.06), ("Cu", 63.546), ("Mg", 24.305)]

main :: IO ()
main = mapM_ go ["H2O", "Mg(OH)2", "CuSO4.5H2O", "K4[Fe(CN)6]", "Mg(OH", "h2o", ""]
  where
    go s = case parse hydrate "formula" s of
      Left e -> print e
      Right a -> putStrLn $ show (M.toList a) ++ maybe " ?" (printf " %.3f") (mass a)
