import Data.Foldable (toList)
import Data.Sequence (Seq, ViewL (..), viewl, (<|))
import qualified Data.Sequence as S

data V2 a = V2 !a !a deriving (Eq, Ord, Show, Functor, Foldable)

instance Applicative V2 where
    pure a = V2 a a
    V2 f g <*> V2 a b = V2 (f a) (g b)

data Game = Alive { body :: Seq (V2 Int), food :: [V2 Int] } | Dead { cause :: String }

size :: V2 Int
size = V2 8 4

tick :: Game -> Char -> Game
tick g@Dead {} _ = g
tick (Alive b fs@(f : more)) key
    | h' == f = Alive (h' <| b) more
    | h' `elem` kept = Dead ("bit itself at " ++ show h')
    | otherwise = Alive (h' <| kept) fs
  where
    h :< _ = viewl b
    kept = S.take (length b - 1) b
    h' = mod <$> liftA2 (+) h dir <*> size
    dir = case key of
        'w' -> V2 0 (-1)
        's' -> V2 0 1
        'a' -> V2 (-1) 0
        _ -> V2 1 0

frame :: Game -> String
frame (Dead why) = why ++ "\n"
frame g = unlines [[glyph (V2 x y) | x <- [0 .. 7]] | y <- [0 .. 3]]
  where glyph p = maybe (if p == head (food g) then '*' else '.') (\i -> if i == 0 then '@' else 'o') (S.elemIndexL p (body g))

main :: IO ()
main = do
    let games = scanl (foldl tick) (Alive (S.fromList [V2 1 0, V2 0 0]) (cycle [V2 3 0, V2 3 2, V2 0 2, V2 6 1])) ["dd", "ss", "ddddd", "wasd"]
    mapM_ (putStrLn . frame) games
    print (sum <$> body (games !! 3), product size)
    print (toList (body (last games)))
