-- | Parsers of elements that may come in any order, some of them optional.
module Text.Parsec.Perm
  ( PermParser, StreamPermParser, permute, (<$$>), (<$?>), (<||>), (<|?>)
  ) where

import Data.Functor.Identity (Identity)
import Text.Parsec.Combinator (choice)
import Text.Parsec.Prim

infixl 1 <||>, <|?>

infixl 2 <$$>, <$?>

type PermParser tok st a = StreamPermParser String st a

-- | The result if nothing more is found, and for each element that is still to come a parser of it
-- that gives what remains.
data StreamPermParser s st a = Remaining (Maybe a) [Parsec s st (StreamPermParser s st a)]
  deriving (Functor)

permute :: Stream s Identity tok => StreamPermParser s st a -> Parsec s st a
permute (Remaining result elements) = choice (map (>>= permute) elements ++ maybe [] (pure . pure) result)

including :: StreamPermParser s st (a -> b) -> Maybe a -> Parsec s st a -> StreamPermParser s st b
including others@(Remaining result elements) fallback parser =
  Remaining (result <*> fallback) (now : map (fmap later) elements)
  where
    now = (\value -> ($ value) <$> others) <$> parser
    later rest = including rest fallback parser

(<||>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> Parsec s st a -> StreamPermParser s st b
others <||> parser = including others Nothing parser

(<|?>) ::
  Stream s Identity tok => StreamPermParser s st (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
others <|?> (fallback, parser) = including others (Just fallback) parser

(<$$>) :: Stream s Identity tok => (a -> b) -> Parsec s st a -> StreamPermParser s st b
combine <$$> parser = Remaining (Just combine) [] <||> parser

(<$?>) :: Stream s Identity tok => (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
combine <$?> element = Remaining (Just combine) [] <|?> element
