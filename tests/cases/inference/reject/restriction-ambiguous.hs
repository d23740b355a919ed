shown = show

main = pure ()
