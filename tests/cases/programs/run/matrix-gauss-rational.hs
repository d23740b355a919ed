import Data.List (transpose, partition)
import Data.Ratio
import Data.Semigroup

newtype Matrix a = M { rowsOf :: [[a]] } deriving (Eq, Functor)

instance Show a => Show (Matrix a) where
  show (M rs) = unlines [unwords (zipWith pad ws r) | r <- cells]
    where cells = map (map show) rs
          ws = map (maximum . map length) (transpose cells)
          pad w s = replicate (w - length s) ' ' ++ s

instance Num a => Semigroup (Matrix a) where
  M a <> M b = M [[sum (zipWith (*) r c) | c <- transpose b] | r <- a]

identity n = M [[if i == j then 1 else 0 | j <- [1 .. n]] | i <- [1 .. n]]

inverse :: (Eq a, Fractional a) => Matrix a -> Maybe (Matrix a)
inverse (M a) = M <$> go [] (zipWith (++) a (rowsOf (identity (length a))))
  where
    go done [] = Just done
    go done todo = case partition ((/= 0) . head) todo of
      ([], _) -> Nothing
      ((p : ps) : others, zeros) ->
        let pivot = map (/ p) ps
            clear (x : xs) = zipWith (\u v -> u - x * v) xs pivot
        in go (map clear done ++ [pivot]) (map clear (others ++ zeros))

main :: IO ()
main = do
  let hilbert n = M [[1 % (i + j - 1) | j <- [1 .. n]] | i <- [1 .. n]]
      Just inv = inverse (hilbert 4)
  print (hilbert 3)
  print (numerator <$> inv)
  print (inv <> hilbert 4 == identity 4)
  mapM_ print (inverse (fromRational <$> hilbert 3 :: Matrix Double))
  print (inverse (M [[1, 2], [2, 4]]))
  print (stimes 100 (M [[1, 1], [1, 0]]))
