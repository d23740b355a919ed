-- | File paths, which here are always POSIX ones.
module System.FilePath (module System.FilePath.Posix) where

import System.FilePath.Posix
