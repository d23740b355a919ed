{-# LANGUAGE OverloadedStrings #-}
main = do
  print "hi"
  print ("a" == "b", "x" <> "y")
