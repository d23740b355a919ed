same x = x

main = print (same @Int 1)
