import Data.Coerce
import qualified Data.Set as Set
newtype Age = Age Int
years :: Set.Set Age -> Set.Set Int
years = coerce
main = pure ()
