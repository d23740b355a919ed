{-# LANGUAGE DeriveDataTypeable #-}
import Data.Data
import Data.Maybe
import Data.List (nub)

newtype Name = Name String deriving (Show, Eq, Data)
data Expr = Ref Name | Num Int | Op Char Expr Expr deriving (Show, Data)
data Stmt = Name := Expr | While { cond :: Expr, body :: [Stmt] } | Print (Maybe Expr) deriving (Show, Data)
infix 1 :=

everywhere :: (forall a. Data a => a -> a) -> forall a. Data a => a -> a
everywhere f x = f (gmapT (everywhere f) x)

mkT :: (Typeable a, Typeable b) => (b -> b) -> a -> a
mkT = fromMaybe id . cast

universe :: (Data a, Typeable b) => a -> [b]
universe x = maybeToList (cast x) ++ concat (gmapQ universe x)

program :: [Stmt]
program =
  [ Name "n" := Op '+' (Num 2) (Num 3)
  , While (Ref (Name "n")) [Name "k" := Op '-' (Ref (Name "n")) (Num (-1)), Print Nothing] ]

main :: IO ()
main = do
  print (nub (universe program) :: [Name])
  print (sum (universe program) :: Int)
  let constFold (Op '+' (Num a) (Num b)) = Num (a + b)
      constFold e = e
  mapM_ print (everywhere (mkT constFold . mkT (\(Name n) -> Name ('_' : n))) program)
  print [(showConstr c, constrFields c, constrIndex c) | c <- tail (dataTypeConstrs (dataTypeOf (head program)))]
  print (map toConstr (universe program :: [Expr]))
