{-# LANGUAGE AllowAmbiguousTypes #-}
class Table a where
  tableName :: String

data User
instance Table User where tableName = "users"

countQuery :: Table a => String
countQuery = "select count(*) from " ++ tableName @a

main :: IO ()
main = putStrLn (countQuery @User)
