{-# LANGUAGE RecursiveDo #-}
import Control.Monad.RWS
import Control.Monad.Fix
import Data.Array
import qualified Data.Map as M

data Reg = A | B | C deriving (Show, Eq, Ord)
data Ins = Set Reg Int | Add Reg Reg | Dec Reg | Jz Reg Int | Jmp Int | Out Reg | Halt deriving Show

type Asm = RWS () [Ins] Int

ins :: Ins -> Asm ()
ins i = tell [i] >> modify (+ 1)

label :: Asm Int
label = get

triangle :: Int -> Asm ()
triangle n = mdo
  ins (Set A n)
  ins (Set B 0)
  top <- label
  ins (Jz A end)
  mapM_ ins [Add B A, Out B, Dec A, Jmp top]
  end <- label
  ins Halt

exec :: Array Int Ins -> [Int]
exec code = go 0 M.empty where
  go pc rs = let r = (rs M.!); next = go (succ pc) in case code ! pc of
    Set x n -> next (M.insert x n rs)
    Add x y -> next (M.adjust (+ r y) x rs)
    Dec x -> next (M.adjust pred x rs)
    Jz x t | r x == 0 -> go t rs | otherwise -> next rs
    Jmp t -> go t rs
    Out x -> r x : next rs
    Halt -> []

main :: IO ()
main = do
  let (size, prog) = execRWS (triangle 6) () 0
  mapM_ print (zip [0 :: Int ..] prog)
  print (exec (listArray (0, size - 1) prog))
  rec evens <- return (0 : map succ odds)
      odds <- return (map succ evens)
  print (take 5 odds, take 4 <$> mfix (\xs -> Just (1 : map (* 3) xs)))
