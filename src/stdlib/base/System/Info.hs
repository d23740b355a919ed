-- | The compiler and platform whose behaviour the interpreter follows, whatever it runs on.
module System.Info (os, arch, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Version (Version, makeVersion)

os, arch, compilerName :: String
os = "linux"
arch = "x86_64"
compilerName = "ghc"

compilerVersion, fullCompilerVersion :: Version
compilerVersion = makeVersion [9, 6]
fullCompilerVersion = makeVersion [9, 6, 6]
