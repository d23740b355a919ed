data Account = Account { owner :: String, balance :: Double }

withdraw :: Double -> Account -> Maybe Account
withdraw amount Account { balance = b }
  | amount > b = Nothing
  | otherwise = Just Account { balance = b - amout }

main :: IO ()
main = pure ()
