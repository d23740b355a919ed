data S = A {x :: Int} | B {y :: Int}

f s = s {x = 1, y = 2}

main = pure ()
