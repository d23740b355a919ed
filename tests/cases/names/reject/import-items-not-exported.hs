import Data.List (sortt, Foo, sort)
import Data.Maybe (Just, Maybe(Jus, Nothing))
import Prelude hiding (foo, Just)

main :: IO ()
main = pure ()
