{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs #-}
data Box = forall a. Show a => Box a

pattern Boxed :: () => Show a => a -> Box
pattern Boxed x = Box x

pattern Unsigned x = Box x

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0

pattern Ends a z <- (\xs -> (head xs, last xs) -> (a, z))

main :: IO ()
main = do
  mapM_ (\(Boxed x) -> print x) [Boxed 1, Unsigned "s"]
  case Box 'c' of Unsigned c -> print c
  print [case n of { Zero -> "zero"; _ -> "other" } | n <- [Zero, 1.5]]
  let Ends a z = "hello"
  print (a, z)
