import Data.Char (ord)
import Text.HTML.TagSoup
import Text.HTML.TagSoup.Entity
import Text.HTML.TagSoup.Tree

main :: IO ()
main = do
  print (length htmlEntities, sum [ord c | (name, text) <- htmlEntities, c <- name ++ text])
  print (map lookupEntity ["check;", "check", "Omega;", "NotEqualTilde;", "copy", "#x41", "#65", "#", "nope;"])
  print (escapeXML "<a href='x'>\"&\"</a>")
  mapM_ (print . parseTags) documents
  mapM_ (putStrLn . renderTags . parseTags) (take 14 documents)
  print (parseTagsOptions parseOptions {optTagPosition = True} "<p>one\n<b>two</b> &amp; three")
  print (parseTree "<ul><li>one<li>two</ul><br><p>end</p></div>")
  print (map (fromAttrib "href") (filter (~== "<a>") (parseTags "<a href=x>1</a><A href=y><a>")))
  print (map innerText (partitions (~== "<td>") (parseTags "<tr><td>1</td><td>2<i>!</i></td>")))

documents :: [String]
documents =
  [ "<p>&lt;tag&gt; &amp; &quot;q&quot; &apos; &#39;</p>"
  , "<a href=\"?a=1&b=2&amp;c=3&copy=4\">x</a>"
  , "<!DOCTYPE html PUBLIC \"-//W3C//DTD\" \"x.dtd\">"
  , "<?xml version=\"1.0\"?><a/>"
  , "<br/><br /><img src=a.png/><img src='a'/><br>"
  , "a < b and c > d, <3 <"
  , "<input disabled value = 'a>b' x=\"\">"
  , "<!-- note --><!----><!-- a -- b -->"
  , "<script>if (a < b) x = '<p>&amp;';</script><style>a > b {}</style>"
  , "<![CDATA[<b>&amp;]]>"
  , "<p class=a class=b ID=C>text</P >"
  , "AT&T &unknown; & &; &#; &#xZ;"
  , "<div\n  id=\"a\"\n>\n</div\n>"
  , "<textarea><b></textarea><title><i></title>"
  , "&nbsp;&nbsp &copy2020 &check; &#x1F600; &#128512x &#1114112;"
  , "<a href=\"unclosed"
  , "<a href"
  , "<!-- unclosed"
  , "</> </ a> </1> <a></a b=c>"
  , "<a b='1'c='2'>"
  , "<! x> <!> <?> <? x>"
  , "<a =b>"
  , "<a href=/docs/>x</a><hr noshade/><a b='x/'/>"
  , ""
  ]
