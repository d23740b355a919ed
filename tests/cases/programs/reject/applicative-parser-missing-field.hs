import Text.Parsec
import Text.Parsec.String

data Date = Date Int Int Int deriving Show

number :: Parser Int
number = read <$> many1 digit

date :: Parser Date
date = Date <$> number <* char '-' <*> number <* char '-' <* number

main :: IO ()
main = print (parse date "" "2020-01-02")
