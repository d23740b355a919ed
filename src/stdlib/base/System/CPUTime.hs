-- | The processor time that the program has used, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

foreign import prim "microsecondsOfWork" microsecondsOfWork :: IO Integer

getCPUTime :: IO Integer
getCPUTime = (* cpuTimePrecision) <$> microsecondsOfWork

cpuTimePrecision :: Integer
cpuTimePrecision = 1000000
