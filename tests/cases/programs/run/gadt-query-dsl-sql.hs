{-# LANGUAGE GADTs, OverloadedStrings, FlexibleInstances #-}
import Data.List (sortOn)
import Data.String

data Film = Film { title :: String, year :: Int, rating :: Maybe Double } deriving Show

data Sql row a where
  Col :: String -> (row -> a) -> Sql row a
  Lit :: Show a => a -> Sql row a
  Bin :: String -> (a -> b -> c) -> Sql row a -> Sql row b -> Sql row c
  Coalesce :: Sql row (Maybe a) -> Sql row a -> Sql row a

instance (Num a, Show a) => Num (Sql row a) where
  (+) = Bin "+" (+); (-) = Bin "-" (-); (*) = Bin "*" (*)
  fromInteger = Lit . fromInteger
  abs = error "abs"; signum = error "signum"
instance IsString (Sql row String) where fromString = Lit

infix 4 >., ==.
infixr 3 &&.
infixr 2 ||.
(>.), (==.) :: Ord a => Sql r a -> Sql r a -> Sql r Bool
(>.) = Bin ">" (>)
(==.) = Bin "=" (==)
(&&.), (||.) :: Sql r Bool -> Sql r Bool -> Sql r Bool
(&&.) = Bin "AND" (&&)
(||.) = Bin "OR" (||)

sql :: Sql row a -> String
sql (Col n _) = n
sql (Lit a) = map (\c -> if c == '"' then '\'' else c) (show a)
sql (Bin o _ a b) = "(" ++ unwords [sql a, o, sql b] ++ ")"
sql (Coalesce a b) = "COALESCE(" ++ sql a ++ ", " ++ sql b ++ ")"

eval :: Sql row a -> row -> a
eval (Col _ f) = f
eval (Lit a) = const a
eval (Bin _ f a b) = f <$> eval a <*> eval b
eval (Coalesce a b) = \r -> maybe (eval b r) id (eval a r)

main :: IO ()
main = do
  let films = [Film "Tides" 1994 (Just 8.1), Film "Ember" 2011 Nothing, Film "Static" 2020 (Just 6.5)]
      y = Col "year" year
      stars = Coalesce (Col "rating" rating) 5
  sequence_
    [ putStrLn ("SELECT * WHERE " ++ sql q) >> mapM_ print (sortOn (eval (-stars)) (filter (eval q) films))
    | q <- [2024 - y >. 10, stars * 2 >. 12 &&. y >. 2000 ||. Col "title" title ==. "Ember"] ]
