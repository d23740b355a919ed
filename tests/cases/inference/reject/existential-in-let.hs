data Box = forall a. Show a => Box a

f b = let Box x = b in show x

main = pure ()
