import Text.XML.Light

main :: IO ()
main = do
  mapM_ (putStrLn . concatMap showContent . parseXML)
    [ "<?xml version=\"1.0\"?><!DOCTYPE a [<!ENTITY x \"y\">]><!-- note --><a b='1' c=2>&lt;&#65;&custom;<![CDATA[<x>]]></a>"
    , "<a><b>unclosed</a></c>tail"
    , "<a>it's \233 \"q\"\n\t</a>"
    ]
  print (parseXML "x&amp;y\n<a\nk='&lt;&z;'/>&z;")
  print (map elName . concatMap (filterElements (const True)) . concatMap elChildren . onlyElems $ parseXML "<a xmlns='u' xmlns:p='v'><b/><p:c/></a>")
  print (fmap elAttribs (parseXMLDoc "<?xml v='1'?><a xmlns='u' k='1'/>"))
  mapM_ (putStrLn . ppElement) (parseXMLDoc "<a>text<b>in</b><c><d/>x\ny</c></a>")
  print (map strContent . findElements (unqual "i") <$> parseXMLDoc "<r><i>1<i>2</i></i><j><i>3</i></j></r>")
  putStrLn (ppcElement (useShortEmptyTags (const False) prettyConfigPP) (unode "a" [unode "b" ()]))
  print (unqual "a" == QName "a" Nothing (Just "p"), compare (unqual "a") (QName "a" (Just "u") Nothing))
