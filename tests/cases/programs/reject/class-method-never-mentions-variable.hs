class Table a where
  columns :: a -> [String]
  tableName :: String

data User = User String Int

instance Table User where
  columns (User n a) = [n, show a]
  tableName = "users"

main :: IO ()
main = print (columns (User "x" 1))
