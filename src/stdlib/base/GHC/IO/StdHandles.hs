{-# LANGUAGE NoImplicitPrelude #-}

-- | Where handles come from: the standard streams, and files.
module GHC.IO.StdHandles
  ( stdin, stdout, stderr, openFile, openBinaryFile, withFile, withBinaryFile
  ) where

import GHC.Base
import GHC.IO
import GHC.IO.Exception
import GHC.IO.Handle
import GHC.IO.IOMode
import GHC.Num

foreign import prim "standardHandle" standardHandle :: Int -> Handle

stdin, stdout, stderr :: Handle
stdin = standardHandle 0
stdout = standardHandle 1
stderr = standardHandle 2

foreign import prim "openFile" openFile :: FilePath -> IOMode -> IO Handle

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = blaming "openBinaryFile" path $ do
  handle <- openFile path mode
  handle <$ hSetBinaryMode handle True

withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = blaming "withFile" path (bracket (openFile path mode) hClose use)

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withBinaryFile path mode use =
  blaming "withBinaryFile" path (bracket (openBinaryFile path mode) hClose use)

-- | GHC 9.6 relabels every 'IOError' that passes through 'withFile', even one about another file.
blaming :: String -> FilePath -> IO a -> IO a
blaming location path action =
  action `catch` \problem -> ioError problem {ioe_location = location, ioe_filename = Just path}
