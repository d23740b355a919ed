data Box = forall a. Box a

open (Box x) = x

main = pure ()
