-- | "Debug.Trace", with its messages laid out. Only a terminal gets colours.
module Debug.Pretty.Simple
  ( pTrace, pTraceId, pTraceShow, pTraceShowId, pTraceIO, pTraceM, pTraceShowM, pTraceWith, pTraceShowWith
  , pTraceNoColor, pTraceIdNoColor, pTraceShowNoColor, pTraceShowIdNoColor, pTraceIONoColor
  , pTraceMNoColor, pTraceShowMNoColor
  , pTraceOpt, pTraceIdOpt, pTraceShowOpt, pTraceShowIdOpt, pTraceOptIO, pTraceOptM, pTraceShowOptM
  ) where

import Debug.Trace (traceIO)
import System.IO (stderr)
import System.IO.Unsafe (unsafePerformIO)
import Thunkbook.PrettySimple.Layout
import Thunkbook.PrettySimple.Options

pTraceOptIO :: CheckColorTty -> OutputOptions -> String -> IO ()
pTraceOptIO check options message = layOutFor stderr check options message >>= traceIO

{-# NOINLINE pTraceOpt #-}
pTraceOpt :: CheckColorTty -> OutputOptions -> String -> a -> a
pTraceOpt check options message result = unsafePerformIO (result <$ pTraceOptIO check options message)

pTraceIdOpt :: CheckColorTty -> OutputOptions -> String -> String
pTraceIdOpt check options message = pTraceOpt check options message message

pTraceShowOpt :: Show a => CheckColorTty -> OutputOptions -> a -> b -> b
pTraceShowOpt check options = pTraceOpt check options . show

pTraceShowIdOpt :: Show a => CheckColorTty -> OutputOptions -> a -> a
pTraceShowIdOpt check options value = pTraceShowOpt check options value value

pTraceOptM :: Applicative f => CheckColorTty -> OutputOptions -> String -> f ()
pTraceOptM check options message = pTraceOpt check options message (pure ())

pTraceShowOptM :: (Show a, Applicative f) => CheckColorTty -> OutputOptions -> a -> f ()
pTraceShowOptM check options = pTraceOptM check options . show

pTrace, pTraceNoColor :: String -> a -> a
pTrace = pTraceOpt CheckColorTty defaultOutputOptionsDarkBg
pTraceNoColor = pTraceOpt NoCheckColorTty defaultOutputOptionsNoColor

pTraceId, pTraceIdNoColor :: String -> String
pTraceId = pTraceIdOpt CheckColorTty defaultOutputOptionsDarkBg
pTraceIdNoColor = pTraceIdOpt NoCheckColorTty defaultOutputOptionsNoColor

pTraceShow, pTraceShowNoColor :: Show a => a -> b -> b
pTraceShow = pTraceShowOpt CheckColorTty defaultOutputOptionsDarkBg
pTraceShowNoColor = pTraceShowOpt NoCheckColorTty defaultOutputOptionsNoColor

pTraceShowId, pTraceShowIdNoColor :: Show a => a -> a
pTraceShowId = pTraceShowIdOpt CheckColorTty defaultOutputOptionsDarkBg
pTraceShowIdNoColor = pTraceShowIdOpt NoCheckColorTty defaultOutputOptionsNoColor

pTraceIO, pTraceIONoColor :: String -> IO ()
pTraceIO = pTraceOptIO CheckColorTty defaultOutputOptionsDarkBg
pTraceIONoColor = pTraceOptIO NoCheckColorTty defaultOutputOptionsNoColor

pTraceM, pTraceMNoColor :: Applicative f => String -> f ()
pTraceM = pTraceOptM CheckColorTty defaultOutputOptionsDarkBg
pTraceMNoColor = pTraceOptM NoCheckColorTty defaultOutputOptionsNoColor

pTraceShowM, pTraceShowMNoColor :: (Show a, Applicative f) => a -> f ()
pTraceShowM = pTraceShowOptM CheckColorTty defaultOutputOptionsDarkBg
pTraceShowMNoColor = pTraceShowOptM NoCheckColorTty defaultOutputOptionsNoColor

pTraceWith :: (a -> String) -> a -> a
pTraceWith describe value = pTrace (describe value) value

-- | The value is shown twice over, and so comes out in quotes, as it does from the real package.
pTraceShowWith :: Show b => (a -> b) -> a -> a
pTraceShowWith project value = pTraceShow (show (project value)) value

{-# WARNING pTrace "'pTrace' remains in code" #-}
{-# WARNING pTraceId "'pTraceId' remains in code" #-}
{-# WARNING pTraceShow "'pTraceShow' remains in code" #-}
{-# WARNING pTraceShowId "'pTraceShowId' remains in code" #-}
{-# WARNING pTraceIO "'pTraceIO' remains in code" #-}
{-# WARNING pTraceM "'pTraceM' remains in code" #-}
{-# WARNING pTraceShowM "'pTraceShowM' remains in code" #-}
{-# WARNING pTraceWith "'pTraceWith' remains in code" #-}
{-# WARNING pTraceShowWith "'pTraceShowWith' remains in code" #-}
{-# WARNING pTraceNoColor "'pTraceNoColor' remains in code" #-}
{-# WARNING pTraceIdNoColor "'pTraceIdNoColor' remains in code" #-}
{-# WARNING pTraceShowNoColor "'pTraceShowNoColor' remains in code" #-}
{-# WARNING pTraceShowIdNoColor "'pTraceShowIdNoColor' remains in code" #-}
{-# WARNING pTraceIONoColor "'pTraceIONoColor' remains in code" #-}
{-# WARNING pTraceMNoColor "'pTraceMNoColor' remains in code" #-}
{-# WARNING pTraceShowMNoColor "'pTraceShowMNoColor' remains in code" #-}
{-# WARNING pTraceOpt "'pTraceOpt' remains in code" #-}
{-# WARNING pTraceIdOpt "'pTraceIdOpt' remains in code" #-}
{-# WARNING pTraceShowOpt "'pTraceShowOpt' remains in code" #-}
{-# WARNING pTraceShowIdOpt "'pTraceShowIdOpt' remains in code" #-}
{-# WARNING pTraceOptIO "'pTraceOptIO' remains in code" #-}
{-# WARNING pTraceOptM "'pTraceOptM' remains in code" #-}
{-# WARNING pTraceShowOptM "'pTraceShowOptM' remains in code" #-}
