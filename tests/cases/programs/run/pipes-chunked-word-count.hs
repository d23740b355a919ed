import Control.Monad (forever, unless, when)
import qualified Control.Foldl as L
import Data.Char (isSpace)
import Pipes
import qualified Pipes.Prelude as P
import System.IO

-- | Re-split arbitrary chunks into words, carrying the unfinished tail.
rewords :: Monad m => Producer String m r -> Producer String m r
rewords = go ""
  where
    go held p = do
      step <- lift (next p)
      case step of
        Left r -> r <$ unless (null held) (yield held)
        Right (chunk, p') -> do
          let (tl, front) = break isSpace (reverse (held ++ chunk))
          each (words (reverse front))
          go (reverse tl) p'

audit :: Consumer String IO r
audit = forever $ do
  w <- await
  when (length w > 6) . liftIO $ putStrLn ("long word: " ++ w)

main :: IO ()
main = do
  let source = rewords (each ["stre", "aming in con", "stant ", "", " memory is a", " pleasure"] >> return "eof")
  print =<< P.fold' (flip (:)) [] reverse source
  stats <- L.purely P.fold ((,,) <$> L.length <*> L.premap length L.maximum <*> L.last) (void source >-> P.tee audit)
  print stats
  withFile "words.txt" WriteMode $ \h -> runEffect $ void source >-> P.drop 1 >-> P.toHandle h
  withFile "words.txt" ReadMode $ \h -> P.find ((== 'm') . head) (P.fromHandle h) >>= print
  runEffect $ enumerate (do { a <- Select (each [1, 2]); lift (print a); Select (each [(a, 'x'), (a, 'y')]) }) >-> P.print
