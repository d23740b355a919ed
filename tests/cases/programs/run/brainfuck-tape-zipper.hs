{-# LANGUAGE LambdaCase #-}
import Control.Monad.State.Strict
import Control.Monad.Writer
import Data.Word (Word8)
import Text.ParserCombinators.ReadP

data Op = Add Word8 | L | R | Out | Loop [Op] deriving Show
data Tape = Tape [Word8] !Word8 [Word8]

program :: ReadP [Op]
program = many $ choice
  [ Add . fromIntegral . length <$> munch1 (== '+')
  , Add . negate . fromIntegral . length <$> munch1 (== '-')
  , L <$ char '<', R <$ char '>', Out <$ char '.'
  , Loop <$> between (char '[') (char ']') program ]

exec :: Op -> StateT Tape (Writer String) ()
exec = \case
  Add n -> modify $ \(Tape l x r) -> Tape l (x + n) r
  L -> modify $ \(Tape ~(a:l) x r) -> Tape l a (x:r)
  R -> modify $ \(Tape l x ~(a:r)) -> Tape (x:l) a r
  Out -> gets cell >>= tell . pure . toEnum . fromIntegral
  op@(Loop body) -> gets cell >>= \case
    0 -> pure ()
    _ -> mapM_ exec body >> exec op
  where cell (Tape _ x _) = x

run :: String -> IO ()
run src = case readP_to_S (program <* eof) (filter (`elem` "+-<>.[]") src) of
  [(ops, "")] -> do
    print (take 4 ops)
    let (Tape l x r, out) = runWriter (execStateT (mapM_ exec ops) (Tape (repeat 0) 0 (repeat 0)))
    print out
    print (take 2 l, x, take 2 r)
  _ -> putStrLn "unbalanced brackets"

main :: IO ()
main = mapM_ run
  [ "++++++++[>+++++++++<-]>. H then i: <++++[>++++++++<-]>+."
  , "-.>--.1", "+[+]", "+[[>]", "+++++[>+++++[>++>+++<<-]<-]>>.+.+.>." ]
