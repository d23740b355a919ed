import Text.XML.Light

main :: IO ()
main = do
  mapM_ (putStrLn . maybe "none" showElement . parseXMLDoc) documents
  mapM_ (putStrLn . maybe "none" ppElement . parseXMLDoc) documents
  mapM_ (print . parseXML) (take 4 documents)
  putStrLn (ppTopElement (unode "a" ([Attr (unqual "k") "<\"'>"], [unode "b" "x & y", unode "c" ()])))
  Just shop <- pure (parseXMLDoc "<shop xmlns:p='urn:p'><item id='1'>tea</item><p:item>jam</p:item><box><item/></box></shop>")
  print (map strContent (findElements (unqual "item") shop), map (findAttr (unqual "id")) (elChildren shop))
  print (map elName (filterChildrenName ((== "item") . qName) shop))

documents :: [String]
documents =
  [ "<?xml version='1.0'?>\n<a x='1'>t &amp; &#65; &nope;<b/></a>"
  , "<a xmlns='urn:a'><b y=\"&lt;\"/></a>"
  , "<a><![CDATA[<x>]]><!-- c --></a>"
  , "<a><b></a></b>"
  , "<!DOCTYPE a [<!ENTITY e 'v'>]><a>&e;</a>"
  , "<a>\n  <b>one</b>\n  <b>two\nlines</b>\n</a>"
  , "<a x=1 y>caf\233</a>"
  , "plain"
  , "<a"
  ]
