-- | Printing from pure code, to see when it is evaluated.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceWith, traceShowWith, traceStack
  , traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventWith, traceEventIO, traceMarker, traceMarkerIO, flushEventLog
  ) where

import GHC.IO.Unsafe (unsafePerformIO)

foreign import prim "reportText" reportText :: String -> IO ()

traceIO :: String -> IO ()
traceIO message = reportText (message ++ "\n")

trace :: String -> a -> a
trace message value = unsafePerformIO (traceIO message >> pure value)
{-# NOINLINE trace #-}

traceId :: String -> String
traceId = traceWith id

traceShow :: Show a => a -> b -> b
traceShow shown = trace (show shown)

traceShowId :: Show a => a -> a
traceShowId = traceWith show

traceWith :: (a -> String) -> a -> a
traceWith describe value = trace (describe value) value

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith select = traceWith (show . select)

-- | Only a profiled program has a stack to add.
traceStack :: String -> a -> a
traceStack = trace

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)

putTraceMsg :: String -> IO ()
putTraceMsg = traceIO

-- | Events and markers go to the event log, which is off, as it is by default in GHC.
traceEvent, traceMarker :: String -> a -> a
traceEvent _ value = value
traceMarker = traceEvent

traceEventWith :: (a -> String) -> a -> a
traceEventWith describe value = traceEvent (describe value) value

traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO message = traceEvent message (pure ())
traceMarkerIO = traceEventIO

flushEventLog :: IO ()
flushEventLog = pure ()
