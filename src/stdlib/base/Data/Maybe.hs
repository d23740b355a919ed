{-# LANGUAGE NoImplicitPrelude #-}

-- | Working with optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe
  , listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

import GHC.Base
import GHC.Stack.Types (HasCallStack)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x
{-# INLINE maybe #-}

isJust, isNothing :: Maybe a -> Bool
isJust optional = maybe False (const True) optional
isNothing optional = maybe True (const False) optional

fromJust :: HasCallStack => Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = error "Maybe.fromJust: Nothing"
{-# INLINE fromJust #-}

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback optional = maybe fallback id optional
{-# INLINE fromMaybe #-}

listToMaybe :: [a] -> Maybe a
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

maybeToList :: Maybe a -> [a]
maybeToList optional = maybe [] (: []) optional

catMaybes :: [Maybe a] -> [a]
catMaybes optionals = [x | Just x <- optionals]

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe _ [] = []
mapMaybe f (x : xs) = case f x of
  Nothing -> mapMaybe f xs
  Just y -> y : mapMaybe f xs
