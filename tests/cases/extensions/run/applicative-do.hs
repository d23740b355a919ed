{-# LANGUAGE ApplicativeDo #-}
import Control.Applicative

-- Shows how a block was put together.
data Plan a = Plan String a
instance Functor Plan where fmap f (Plan s a) = Plan s (f a)
instance Applicative Plan where
  pure = Plan ""
  Plan s f <*> Plan t a = Plan (joined "|" s t) (f a)
instance Monad Plan where
  Plan s a >>= f = let Plan t b = f a in Plan (joined ";" s t) b

joined _ "" t = t
joined _ s "" = s
joined op s t = "(" ++ s ++ op ++ t ++ ")"

step :: String -> Int -> Plan Int
step = Plan

plans :: [Plan Int]
plans =
  [ do { a <- step "a" 1; b <- step "b" 2; pure (a + b) }
  , do { a <- step "a" 1; b <- step "b" a; return $ a + b }
  , do { a <- step "a" 1; b <- step "b" 2; step "c" (a + b) }
  , do { a <- step "a" 1; b <- step "b" a; c <- step "c" 3; d <- step "d" c; pure (b + d) }
  , do { a <- step "a" 1; b <- step "b" 2; c <- step "c" (a + b); d <- step "d" b; pure (c + d) }
  , do { step "a" 1; step "b" 2; c <- step "c" 3; pure c }
  , do { (a, _) <- (, ()) <$> step "a" 1; b <- step "b" 2; pure (a + b) }
  , do { a <- step "a" 1; let { n = a + 1 }; b <- step "b" 2; pure (n + b) }
  ]

sums :: ZipList Int
sums = do
  x <- ZipList [1, 2, 3]
  y <- ZipList [10, 20]
  return (x + y)

main = do
  mapM_ (\(Plan s n) -> putStrLn (s ++ " = " ++ show n)) plans
  print sums
