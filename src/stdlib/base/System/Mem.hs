-- | Requests to collect garbage. JavaScript's collector takes none, so other threads get a turn.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import GHC.Conc.Sync (yield)

performGC, performMajorGC, performMinorGC :: IO ()
performGC = yield
performMajorGC = yield
performMinorGC = yield
