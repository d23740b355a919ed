-- | Prints any value that has a 'Show' instance, indented by its brackets and commas.
module Text.Pretty.Simple
  ( pPrint, pPrintDarkBg, pPrintLightBg, pPrintNoColor, pPrintForceColor, pPrintOpt
  , pHPrint, pHPrintDarkBg, pHPrintLightBg, pHPrintNoColor, pHPrintForceColor, pHPrintOpt
  , pPrintString, pPrintStringDarkBg, pPrintStringLightBg, pPrintStringNoColor, pPrintStringOpt
  , pHPrintString, pHPrintStringNoColor, pHPrintStringOpt
  , pHPrintStringDarkBg, pHPrintStringLightBg
  , pPrintForceColorDarkBg, pPrintForceColorLightBg, pHPrintForceColorDarkBg, pHPrintForceColorLightBg
  , pPrintStringForceColor, pPrintStringForceColorDarkBg, pPrintStringForceColorLightBg
  , pHPrintStringForceColor, pHPrintStringForceColorDarkBg, pHPrintStringForceColorLightBg
  , pShow, pShowDarkBg, pShowLightBg, pShowNoColor, pShowOpt
  , pString, pStringDarkBg, pStringLightBg, pStringNoColor, pStringOpt
  , module Thunkbook.PrettySimple.Options
  ) where

import Control.Monad.IO.Class
import Data.Text.Lazy (Text, pack)
import System.IO
import Thunkbook.PrettySimple.Layout
import Thunkbook.PrettySimple.Options hiding (palette)

pHPrintStringOpt :: MonadIO m => CheckColorTty -> OutputOptions -> Handle -> String -> m ()
pHPrintStringOpt check options handle text =
  liftIO (layOutFor handle check options text >>= hPutStrLn handle)

pHPrintOpt :: (MonadIO m, Show a) => CheckColorTty -> OutputOptions -> Handle -> a -> m ()
pHPrintOpt check options handle = pHPrintStringOpt check options handle . show

pPrintOpt :: (MonadIO m, Show a) => CheckColorTty -> OutputOptions -> a -> m ()
pPrintOpt check options = pHPrintOpt check options stdout

pPrintStringOpt :: MonadIO m => CheckColorTty -> OutputOptions -> String -> m ()
pPrintStringOpt check options = pHPrintStringOpt check options stdout

pHPrint, pHPrintDarkBg, pHPrintLightBg, pHPrintNoColor, pHPrintForceColor :: (MonadIO m, Show a) => Handle -> a -> m ()
pHPrint = pHPrintDarkBg
pHPrintDarkBg = pHPrintOpt CheckColorTty defaultOutputOptionsDarkBg
pHPrintLightBg = pHPrintOpt CheckColorTty defaultOutputOptionsLightBg
pHPrintNoColor = pHPrintOpt NoCheckColorTty defaultOutputOptionsNoColor
pHPrintForceColor = pHPrintOpt NoCheckColorTty defaultOutputOptionsDarkBg

pPrint, pPrintDarkBg, pPrintLightBg, pPrintNoColor, pPrintForceColor :: (MonadIO m, Show a) => a -> m ()
pPrint = pHPrint stdout
pPrintDarkBg = pHPrintDarkBg stdout
pPrintLightBg = pHPrintLightBg stdout
pPrintNoColor = pHPrintNoColor stdout
pPrintForceColor = pHPrintForceColor stdout

pHPrintString, pHPrintStringNoColor :: MonadIO m => Handle -> String -> m ()
pHPrintString = pHPrintStringOpt CheckColorTty defaultOutputOptionsDarkBg
pHPrintStringNoColor = pHPrintStringOpt NoCheckColorTty defaultOutputOptionsNoColor

pPrintString, pPrintStringDarkBg, pPrintStringLightBg, pPrintStringNoColor :: MonadIO m => String -> m ()
pPrintString = pHPrintString stdout
pPrintStringDarkBg = pPrintString
pPrintStringLightBg = pPrintStringOpt CheckColorTty defaultOutputOptionsLightBg
pPrintStringNoColor = pHPrintStringNoColor stdout

pHPrintStringDarkBg, pHPrintStringLightBg :: MonadIO m => Handle -> String -> m ()
pHPrintStringDarkBg = pHPrintString
pHPrintStringLightBg = pHPrintStringOpt CheckColorTty defaultOutputOptionsLightBg

pHPrintForceColorDarkBg, pHPrintForceColorLightBg :: (MonadIO m, Show a) => Handle -> a -> m ()
pHPrintForceColorDarkBg = pHPrintForceColor
pHPrintForceColorLightBg = pHPrintOpt NoCheckColorTty defaultOutputOptionsLightBg

pPrintForceColorDarkBg, pPrintForceColorLightBg :: (MonadIO m, Show a) => a -> m ()
pPrintForceColorDarkBg = pPrintForceColor
pPrintForceColorLightBg = pHPrintForceColorLightBg stdout

pHPrintStringForceColor, pHPrintStringForceColorDarkBg, pHPrintStringForceColorLightBg ::
  MonadIO m => Handle -> String -> m ()
pHPrintStringForceColor = pHPrintStringForceColorDarkBg
pHPrintStringForceColorDarkBg = pHPrintStringOpt NoCheckColorTty defaultOutputOptionsDarkBg
pHPrintStringForceColorLightBg = pHPrintStringOpt NoCheckColorTty defaultOutputOptionsLightBg

pPrintStringForceColor, pPrintStringForceColorDarkBg, pPrintStringForceColorLightBg ::
  MonadIO m => String -> m ()
pPrintStringForceColor = pHPrintStringForceColor stdout
pPrintStringForceColorDarkBg = pPrintStringForceColor
pPrintStringForceColorLightBg = pHPrintStringForceColorLightBg stdout

pStringOpt :: OutputOptions -> String -> Text
pStringOpt options = pack . layOut options

pString, pStringDarkBg, pStringLightBg, pStringNoColor :: String -> Text
pString = pStringDarkBg
pStringDarkBg = pStringOpt defaultOutputOptionsDarkBg
pStringLightBg = pStringOpt defaultOutputOptionsLightBg
pStringNoColor = pStringOpt defaultOutputOptionsNoColor

pShowOpt :: Show a => OutputOptions -> a -> Text
pShowOpt options = pStringOpt options . show

pShow, pShowDarkBg, pShowLightBg, pShowNoColor :: Show a => a -> Text
pShow = pString . show
pShowDarkBg = pShow
pShowLightBg = pStringLightBg . show
pShowNoColor = pStringNoColor . show
