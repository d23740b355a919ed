import Data.List.Split (splitOn)
import Data.Time
import qualified Data.IntSet as IS
import Control.Monad
import Text.Read (readMaybe)

field :: (Int, Int) -> String -> Either String IS.IntSet
field (lo, hi) = fmap IS.unions . traverse part . splitOn ","
  where
    part s = case splitOn "/" s of
      [r] -> spread r 1
      [r, k] -> number k >>= spread r
      _ -> Left ("too many slashes in " ++ s)
    spread "*" k = Right (IS.fromList [lo, lo + k .. hi])
    spread r k = do
      ns <- mapM number (splitOn "-" r)
      unless (all (\n -> lo <= n && n <= hi) ns) $ Left (r ++ " is outside " ++ show (lo, hi))
      return (IS.fromList [head ns, head ns + k .. last ns])
    number s = maybe (Left ("not a number: " ++ s)) Right (readMaybe s)

runs :: LocalTime -> String -> Either String [LocalTime]
runs from spec = zipWithM field [(0, 59), (0, 23), (1, 31), (1, 12), (0, 6)] (words spec) >>= go
  where
    go [mi, h, dom, mo, dow] = Right $ dropWhile (<= from)
      [ LocalTime day (TimeOfDay hh mm 0)
      | day@(YearMonthDay _ m d) <- [localDay from ..]
      , and (zipWith IS.member [d, m, fromEnum (dayOfWeek day) `mod` 7] [dom, mo, dow])
      , hh <- IS.toList h, mm <- IS.toList mi ]
    go fs = Left (show (length fs) ++ " fields")

main :: IO ()
main = forM_ ["*/20 9-17 * * 1-5", "30 4 1,15 * *", "0 0 29 2 *", "61 * * * *", "* * x", "1 2"] $ \s ->
  putStrLn $ s ++ " => " ++ either id (show . take 3) (runs (read "2023-06-30 17:35:00") s)
