module Main where {

import Data.IORef;
import Control.Monad;
import qualified Data.Map as Map;

data Account = Account { owner :: String, balance :: IORef Integer };

newAccount :: String -> Integer -> IO Account;
newAccount n b = do { r <- newIORef b; return (Account n r); };

transfer :: Account -> Account -> Integer -> IO Bool;
transfer from to amount = do {
    have <- readIORef (balance from);
    if (have < amount || balance from == balance to) then {- refuse -} do {
        putStrLn ("refused: " ++ owner from ++ " -> " ++ owner to);
        return False;
    } else do {
        modifyIORef (balance from) (subtract amount);
        modifyIORef (balance to) (+ amount);
        return True;
    };
};

main :: IO ();
main = do {
    accounts <- zipWithM newAccount ["kim", "lee", "max"] [100, 50, 0];
    let { byName = Map.fromList [(owner a, a) | a <- accounts]; find n = byName Map.! n };
    results <- forM [("kim", "max", 70), ("kim", "lee", 70), ("lee", "lee", 1), ("max", "lee", 5)] (\(a, b, n) ->
        transfer (find a) (find b) n);
    print results;
    snapshot <- traverse (readIORef . balance) byName;
    print snapshot;
    case sum snapshot of {
        150 -> putStrLn "books balance";
        n | n < 150 -> putStrLn "money lost"
          | otherwise -> putStrLn "money made";
    };
}
}
