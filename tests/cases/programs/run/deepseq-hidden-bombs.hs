{-# LANGUAGE DeriveAnyClass #-}
import Control.DeepSeq
import Control.Exception
import GHC.Generics (Generic)
import qualified Data.Map.Lazy as ML
import qualified Data.Map.Strict as MS

data Lazy = Lazy Int [Int] deriving (Generic, NFData)
data Strict = Strict !Int ![Int]
newtype Wrapper = Wrapper Int

probe :: String -> a -> IO ()
probe name x = do
  r <- try (evaluate x)
  putStrLn $ name ++ ": " ++ either (\(ErrorCall m) -> "BOOM " ++ m) (const "survived") r

main :: IO ()
main = do
  probe "lazy field" (Lazy (error "a") [])
  probe "forced" (force (Lazy 1 [2, error "b"]))
  probe "strict field" (Strict (error "c") [])
  probe "strict spine only" (Strict 1 [error "d"])
  probe "newtype match" (case error "e" of Wrapper _ -> ())
  probe "lazy pattern" (let f ~(_, _) = () in f (error "f"))
  probe "bang" (let !_ = error "g" :: Int in ())
  probe "lambda" (\() -> error "h")
  probe "lazy map" (ML.insert 'k' (error "i") ML.empty)
  probe "strict map" (MS.insert 'k' (error "j") MS.empty)
  probe "fmap on strict map" (fmap (const (error "k")) (MS.singleton 1 1))
  probe "$!!" (length $!! [Just (1 :: Int), Just (error "l")])
  probe "foldr" (foldr (||) False (False : True : error "m"))
  probe "zip" (length (zip [] (error "n")))
