import Control.Monad.State

type Result a = Either String a

type Parser = StateT String Result

item :: Parser Char
item = StateT $ \s -> case s of
  [] -> Left "eof"
  c : cs -> Right (c, cs)

main :: IO ()
main = print (runStateT item "hi")
