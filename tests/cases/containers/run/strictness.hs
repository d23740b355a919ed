-- Which operations evaluate the values that they store, and what the partial ones say.
import Control.Exception
import Data.IntMap qualified as IntMap
import Data.IntMap.Strict qualified as StrictIntMap
import Data.Map qualified as Lazy
import Data.Map.Strict qualified as Strict
import Data.Sequence qualified as Seq
import Data.Set qualified as Set

attempt :: a -> IO ()
attempt value = (evaluate value >> putStrLn "fine") `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let one = Lazy.singleton 'a' (1 :: Int)
      forced = error "forced" :: Int
  attempt (Lazy.insert 'b' forced one)
  attempt (Strict.insert 'b' forced one)
  attempt (Lazy.insertWith (+) 'a' forced one)
  attempt (Strict.insertWith (+) 'a' forced one)
  attempt (Strict.insertWith (\_ old -> old) 'a' forced one)
  attempt (Lazy.adjust (const forced) 'a' one)
  attempt (Strict.adjust (const forced) 'a' one)
  attempt (Strict.alter (const (Just forced)) 'b' one)
  attempt (Lazy.map (const forced) one)
  attempt (Strict.map (const forced) one)
  attempt (fmap (const forced) one)
  attempt (Lazy.unionWith (\_ _ -> forced) one one)
  attempt (Strict.unionWith (\_ _ -> forced) one one)
  attempt (Strict.fromList [('a', forced), ('a', 1)])
  attempt (Strict.findWithDefault forced 'a' one)
  attempt (Lazy.singleton forced ())
  attempt (IntMap.insert 1 forced IntMap.empty)
  attempt (StrictIntMap.insert 1 forced IntMap.empty)
  attempt (Seq.adjust (const forced) 0 (Seq.singleton 1))
  attempt (Seq.adjust' (const forced) 0 (Seq.singleton 1))
  attempt (Seq.lookup 0 (Seq.singleton forced))
  attempt (one Lazy.! 'z')
  attempt (Lazy.findMin (Lazy.delete 'a' one))
  attempt (Lazy.elemAt 1 one)
  attempt (Set.findMax (Set.empty :: Set.Set Int))
  attempt (IntMap.singleton 1 'x' IntMap.! 2)
  attempt (Seq.index (Seq.fromList "ab") 2)
