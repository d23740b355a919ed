both f = (f 'x', f True)

main = pure ()
