{-# LANGUAGE RecordWildCards #-}
module Main where

import qualified Data.Map.Strict as M
import Data.Time
import Text.Printf

data Loan = Loan
  { member :: String
  , title :: String
  , borrowed :: Day
  , returned :: Maybe Day
  } deriving (Show, Eq)

today :: Day
today = fromGregorian 2024 3 15

-- three weeks, pushed to Monday if that is a weekend
due :: Loan -> Day
due Loan{..} = until open succ (addDays 21 borrowed)
  where open d = dayOfWeek d `notElem` [Saturday, Sunday]

fine :: Loan -> Double
fine l@Loan{returned = r} = min 7.5 (0.25 * fromIntegral (max 0 late))
  where late = diffDays (maybe today id r) (due l)

loans :: [Loan]
loans =
  [ Loan "ines" "Middlemarch" (read "2024-01-06") (Just (read "2024-02-10"))
  , Loan "omar" "Dune" (read "2024-02-08") Nothing
  , Loan "ines" "Beloved" (read "2024-03-01") Nothing
  , Loan "piet" "Ulysses" (read "2023-11-30") Nothing
  ]

main :: IO ()
main = do
  mapM_ (\l@Loan{..} -> printf "%-6s %-12s due %s  %5.2f\n" member title
           (formatTime defaultTimeLocale "%a %e %b %Y" (due l)) (fine l)) loans
  print $ M.fromListWith (+) [(member l, fine l) | l <- loans]
  print (head loans)
  print [addGregorianMonthsClip n (fromGregorian 2024 1 31) | n <- [1 .. 3]]
