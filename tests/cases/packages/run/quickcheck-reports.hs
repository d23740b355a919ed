import Test.QuickCheck

main :: IO ()
main = do
  quickCheck True
  quickCheck False
  quickCheck (once (forAll (pure 3) (\n -> counterexample "note" (n === (4 :: Int)))))
  quickCheck (forAllShrink (pure 100) shrink (< (7 :: Int)))
  quickCheck (forAll (pure 1) (\n -> 1 `div` (n - 1) == (0 :: Int)))
  quickCheck (forAll (pure ()) (\_ -> errorWithoutStackTrace "one\ntwo" :: Bool))
  quickCheck (\() -> False ==> True)
  quickCheck (withMaxSuccess 7 (\() -> label "x" (classify True "c" (tabulate "T" ["a", "a", "b"] True))))
  quickCheck (\() -> collect 'k' (cover 50 False "rare" True))
  quickCheck (expectFailure (\() -> True))
  quickCheck (expectFailure (\() -> False))
  quickCheck (True .&&. counterexample "right" False)
  quickCheck (counterexample "l" False .||. counterexample "r" False)
  quickCheck (whenFail (putStrLn "cleanup") ('a' =/= 'a'))
  quickCheck (conjoin [True, True] .&&. disjoin [False, True])
  verboseCheck (withMaxSuccess 2 (\() -> True))
  quickCheck (\(Blind ()) -> False)
  quickCheckResult (within 1000000 (total [1 :: Int])) >>= print
  print (shrink 'Z', shrink (-6 :: Integer), shrink (Just True), shrink (2 :: Int, 'b'), shrink [1, 2, 3, 4, 0 :: Int])
  print (shrink (2.75 :: Double), shrink (Positive (4 :: Int)), shrink (NonEmpty "b"), shrink GT, shrink '\n')
