import Data.Char (toUpper)
import Data.List
import Data.List.Split
import qualified Data.Map as Map
import Text.Printf

codons :: Map.Map String Char
codons = Map.fromList $ zip (mapM (const "TCAG") [(), (), ()])
  "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG"

fasta :: String -> [(String, String)]
fasta s = [(name, map toUpper (concat body)) | name : body <- map lines (wordsBy (== '>') s)]

revComp :: String -> Either Char String
revComp = fmap reverse . mapM (\c -> maybe (Left c) Right (lookup c (zip "ACGT" "TGCA")))

translate :: String -> String
translate = map (\c -> Map.findWithDefault 'X' c codons) . filter ((== 3) . length) . chunksOf 3

orfs :: String -> [String]
orfs dna = [p | frame <- take 3 (tails dna), part <- endBy "*" (translate frame), let p = dropWhile (/= 'M') part, not (null p)]

main :: IO ()
main = do
  records <- fasta <$> getContents
  flip mapM_ records $ \(name, dna) -> do
    let gc = genericLength (filter (`elem` "GC") dna) / genericLength dna :: Double
    printf "%-10s len=%03d gc=%5.1f%%\n" name (length dna) (gc * 100)
    print (revComp dna)
    print (orfs dna)
    print (findIndices ("ATG" `isPrefixOf`) (tails dna))
    print (split (keepDelimsL (onSublist "GAATTC")) dna)
