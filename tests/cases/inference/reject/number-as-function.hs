main = print (3 4)
