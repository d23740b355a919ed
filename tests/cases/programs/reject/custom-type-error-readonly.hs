{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
import Data.Kind (Constraint)
import GHC.TypeLits

data Access = ReadOnly | ReadWrite
newtype Conn (a :: Access) = Conn String

type family CanWrite (a :: Access) :: Constraint where
  CanWrite 'ReadWrite = ()
  CanWrite 'ReadOnly = TypeError ('Text "this connection is read-only")

insertRow :: CanWrite a => Conn a -> String -> IO ()
insertRow (Conn db) row = putStrLn (db ++ " <- " ++ row)

replica :: Conn 'ReadOnly
replica = Conn "replica"

main :: IO ()
main = insertRow replica "x"
