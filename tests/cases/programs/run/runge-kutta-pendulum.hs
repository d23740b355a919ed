import Text.Printf
import Numeric

data V = V !Double !Double deriving Show

(^+^) :: V -> V -> V
V a b ^+^ V c d = V (a + c) (b + d)
(*^) :: Double -> V -> V
k *^ V a b = V (k * a) (k * b)
infixl 6 ^+^
infixr 7 *^

field (V th w) = V w (-9.81 * sin th)
energy (V th w) = w ^ 2 / 2 + 9.81 * (1 - cos th)

euler, rk4 :: Double -> V -> V
euler h y = y ^+^ h *^ field y
rk4 h y = y ^+^ (h / 6) *^ (k1 ^+^ 2 *^ k2 ^+^ 2 *^ k3 ^+^ k4)
  where k1 = field y
        k2 = field (y ^+^ (h / 2) *^ k1)
        k3 = field (y ^+^ (h / 2) *^ k2)
        k4 = field (y ^+^ h *^ k3)

main :: IO ()
main = do
  let y0 = V (pi / 4) 0
      every n xs = head xs : every n (drop n xs)
      run m = every 50 (iterate (m 0.01) y0)
  printf "%4s %10s %10s %12s\n" "t" "euler" "rk4" "drift"
  sequence_ [ printf "%4.1f %+10.5f %+10.5f %12.3e\n" t a b (energy e - energy y0)
            | (t, e@(V a _), V b _) <- zip3 [0, 0.5 .. 4 :: Double] (run euler) (run rk4) ]
  putStrLn $ showFFloat (Just 4) (energy y0) " J/kg"
  putStrLn $ showEFloat (Just 2) (2 * pi / sqrt 9.81) " s"
