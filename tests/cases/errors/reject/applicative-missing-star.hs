data User = User String Int

user :: Maybe User
user = User <$> Just "ann" <$> Just 3

main :: IO ()
main = pure ()
