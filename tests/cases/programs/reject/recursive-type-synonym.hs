import qualified Data.Map as M

type Env = M.Map String Value
type Value = Either Int (Env, String)

emptyEnv :: Env
emptyEnv = M.empty

main :: IO ()
main = print (M.size emptyEnv)
