{-# LANGUAGE OverloadedLabels, DataKinds #-}
import Data.Proxy
import GHC.OverloadedLabels
import GHC.Records
import GHC.TypeLits

newtype Column = Column String deriving Show
instance KnownSymbol name => IsLabel name Column where
  fromLabel = Column (symbolVal (Proxy @name))
instance HasField name r a => IsLabel name (r -> a) where
  fromLabel = getField @name

data Book = Book {title :: String, pages :: Int}

main = do
  print ([#title, #page_count] :: [Column])
  print (#pages (Book "Emma" 474) :: Int)
