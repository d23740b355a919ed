{-# LANGUAGE NoFieldSelectors, OverloadedRecordDot, DuplicateRecordFields, NamedFieldPuns, DataKinds #-}
import Data.IORef
import Data.Function (fix)
import GHC.Records

data Owner = Owner { first :: String, last :: String } deriving Show

instance HasField "full" Owner String where
  getField o = o.first <> " " <> o.last

data Account = Account
  { owner :: Owner, balance :: IO Int, deposit :: Int -> IO (), fee :: Int, monthEnd :: IO () }

basic :: Owner -> IORef Int -> Account -> Account
basic owner ref self = Account
  { owner
  , balance = readIORef ref
  , deposit = \n -> modifyIORef ref (+ n)
  , fee = 5
  , monthEnd = self.deposit (negate self.fee)
  }

audited :: (Account -> Account) -> Account -> Account
audited parent self = super { fee = 12, deposit = \n -> putStrLn (self.owner.full ++ " moves " ++ show n) >> super.deposit n }
  where super = parent self

main :: IO ()
main = do
  a <- fix . basic (Owner "Ada" "Byron") <$> newIORef 0
  b <- fix . audited . basic Owner { first = "Al", last = "Capone" } <$> newIORef 500
  mapM_ (\acc -> acc.deposit 100 >> acc.monthEnd) [a, b]
  traverse (.balance) [a, b] >>= print
  print (map (.owner.last) [a, b], last [a.owner, b.owner])
  putStrLn (getField @"full" a.owner)
