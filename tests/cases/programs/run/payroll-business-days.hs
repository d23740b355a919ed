import Control.Monad (forM_)
import Data.Time
import Data.Time.Calendar.OrdinalDate (toOrdinalDate)
import Data.Time.Calendar.WeekDate (toWeekDate)

holidays :: [Day]
holidays = map read ["2024-01-01", "2024-03-29", "2024-04-01", "2024-05-31", "2024-12-25"]

isBusiness :: Day -> Bool
isBusiness d = dayOfWeek d `notElem` [Saturday, Sunday] && d `notElem` holidays

payDay :: Integer -> Int -> Day
payDay y m = until isBusiness pred (fromGregorian y m (gregorianMonthLength y m))

addBusiness :: Int -> Day -> Day
addBusiness n d = filter isBusiness [succ d ..] !! (n - 1)

shiftHours :: String -> String -> Maybe NominalDiffTime
shiftHours a b = diffUTCTime <$> p b <*> p a
  where p = parseTimeM True defaultTimeLocale "%d/%m/%Y %H:%M"

main :: IO ()
main = do
  forM_ [1 .. 6] $ \m -> do
    let d = payDay 2024 m
        worked = length (filter isBusiness [fromGregorian 2024 m 1 .. d])
    putStrLn $ formatTime defaultTimeLocale "%-9B %a %e, %F" d ++ " " ++ show (worked, toWeekDate d)
  print (addBusiness 10 (fromGregorian 2024 3 22))
  print (toOrdinalDate (last holidays))
  print [addGregorianMonthsClip k (fromGregorian 2024 1 31) | k <- [1, 2, 13]]
  print (fromGregorianValid 2023 2 29, isLeapYear 2100)
  print (shiftHours "28/02/2024 22:15" "29/02/2024 06:45")
  print (shiftHours "30/02/2024 22:15" "01/03/2024 06:45")
