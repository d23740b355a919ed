-- who owes whom after the trip (was a pandas notebook)
import Control.Arrow ((&&&))
import Data.Functor ((<&>))
import Data.List (sortOn)
import Data.Map (Map, (!))
import qualified Data.Map as Map

type Person = String

data Expense = Expense
    { paidBy :: Person
    , amount :: Integer
    , sharedBy :: [Person]
    }

balances :: [Expense] -> Map Person Rational
balances expenses = Map.fromListWith (+) $ concat
    [ (paidBy e, total) : [(p, -total / fromIntegral (length $ sharedBy e)) | p <- sharedBy e]
    | e <- expenses
    , let total = fromInteger $ amount e
    ]

settle :: Map Person Rational -> [(Person, Person, Rational)]
settle b = case sortOn snd . Map.toList $ Map.filter (/= 0) b of
    [] -> []
    xs -> let ((debtor, owes), (creditor, due)) = (head &&& last) xs
              paid = min (-owes) due
           in (debtor, creditor, paid) : settle (Map.adjust (+ paid) debtor $ Map.adjust (subtract paid) creditor b)

round2 :: Rational -> Double
round2 x = fromIntegral (round $ x * 100) / 100

main :: IO ()
main = do
    let everyone = words "ola pia quin rui"
        b = balances [Expense "ola" 410 everyone, Expense "pia" 100 (tail everyone), Expense "rui" 7 ["ola", "rui", "quin"]]
    print b
    print $ b <&> round2
    print (sum b, b ! "quin" < 0)
    mapM_ (\(a, c, x) -> putStrLn $ a <> " pays " <> c <> " " <> show (round2 x)) $ settle b
    print $ Map.mapAccum (\acc v -> (acc + abs v, signum $ round2 v)) 0 b
