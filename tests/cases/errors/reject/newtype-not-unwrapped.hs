newtype Age = Age Int

older :: Age -> Age
older age = Age (age + 1)

main :: IO ()
main = pure ()
