-- | How to lay a value out, and how to colour it.
module Thunkbook.PrettySimple.Options where

data CheckColorTty = CheckColorTty | NoCheckColorTty
  deriving (Eq, Show)

data StringOutputStyle = Literal | EscapeNonPrintable | DoNotEscapeNonPrintable
  deriving (Eq, Show)

data Color = Black | Red | Green | Yellow | Blue | Magenta | Cyan | White
  deriving (Eq, Ord, Show, Enum)

data Intensity = Vivid | Dull
  deriving (Eq, Ord, Show)

data Style = Style
  { styleColor :: Maybe (Color, Intensity)
  , styleBold :: Bool
  , styleItalic :: Bool
  , styleUnderlined :: Bool
  }
  deriving (Eq, Show)

data ColorOptions = ColorOptions
  { colorQuote :: Style
  , colorString :: Style
  , colorError :: Style
  , colorNum :: Style
  , colorRainbowParens :: [Style]
  }
  deriving (Eq, Show)

data OutputOptions = OutputOptions
  { outputOptionsIndentAmount :: Int
  , outputOptionsPageWidth :: Int
  , outputOptionsCompact :: Bool
  , outputOptionsCompactParens :: Bool
  , outputOptionsInitialIndent :: Int
  , outputOptionsColorOptions :: Maybe ColorOptions
  , outputOptionsStringStyle :: StringOutputStyle
  }
  deriving (Eq, Show)

colorNull :: Style
colorNull = Style Nothing False False False

-- | From the colour of quotes, and the colours that brackets take in turn.
palette :: Color -> [Color] -> ColorOptions
palette quote brackets = ColorOptions (strong quote) (strong Blue) (strong Red) (strong Green) rainbow
  where
    shade intensity bold color = Style (Just (color, intensity)) bold False False
    strong = shade Vivid True
    rainbow = [strong, shade Dull False, shade Dull True, shade Vivid False] <*> brackets

defaultColorOptionsDarkBg, defaultColorOptionsLightBg :: ColorOptions
defaultColorOptionsDarkBg = palette White [Magenta, Cyan, Yellow]
defaultColorOptionsLightBg = palette Black [Magenta, Cyan]

defaultOutputOptionsNoColor, defaultOutputOptionsDarkBg, defaultOutputOptionsLightBg :: OutputOptions
defaultOutputOptionsNoColor = OutputOptions 4 80 False False 0 Nothing EscapeNonPrintable
defaultOutputOptionsDarkBg = defaultOutputOptionsNoColor {outputOptionsColorOptions = Just defaultColorOptionsDarkBg}
defaultOutputOptionsLightBg = defaultOutputOptionsNoColor {outputOptionsColorOptions = Just defaultColorOptionsLightBg}
