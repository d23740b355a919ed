{-# LANGUAGE LambdaCase, RecordWildCards #-}
module Main where

import Control.Monad
import Control.Monad.State
import Text.Read (readMaybe)

data Cmd = Type String | Back Int | Move Int | Undo | Redo deriving (Read, Show)

data Buffer = Buffer { before, after :: String }
instance Show Buffer where show Buffer{..} = reverse before ++ "|" ++ after

data History a = History { past :: [a], now :: a, future :: [a] }

edit :: MonadState (History a) m => (a -> a) -> m ()
edit f = modify $ \History{..} -> History (now : past) (f now) []

apply :: (MonadState (History Buffer) m, MonadIO m) => Cmd -> m ()
apply = \case
  Type s -> edit $ \b -> b { before = reverse s <> before b }
  Back n -> edit $ \b -> b { before = drop n (before b) }
  Move n -> edit $ \Buffer{..} ->
    if n < 0 then let (x, y) = splitAt (-n) before in Buffer y (reverse x ++ after)
             else let (x, y) = splitAt n after in Buffer (reverse x ++ before) y
  Undo -> get >>= \case
    History (p : ps) n f -> put (History ps p (n : f))
    _ -> beep
  Redo -> get >>= \case
    History p n (f : fs) -> put (History (n : p) f fs)
    _ -> beep
 where beep = liftIO (putStr "\a(beep) ")

main :: IO ()
main = do
  ls <- lines <$> getContents
  History{..} <- flip execStateT (History [] (Buffer "" "") []) . forM_ ls $ \l ->
    case readMaybe l of
      Nothing -> liftIO (putStrLn ("?? " ++ l))
      Just c -> apply c >> gets now >>= liftIO . print . (,) c
  print past
