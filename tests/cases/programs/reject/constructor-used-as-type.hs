data Vehicle = Car Int | Bike

wheels :: Vehicle -> Int
wheels (Car _) = 4
wheels Bike = 2

doors :: Car -> Int
doors (Car n) = n

main :: IO ()
main = print (wheels Bike)
