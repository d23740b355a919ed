data Box = forall a. Box {content :: a}

f b = content b `seq` ()

main = pure ()
