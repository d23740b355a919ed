import qualified Data.Text as Text
import Text.HTML.TagSoup
import Text.HTML.TagSoup.Match
import Text.HTML.TagSoup.Tree

page :: String
page = "<!DOCTYPE html><ul class=menu><li><a href='/a?x=1&amp;y=2' hidden>Tea &amp; cake</a></li><LI>Jam<br/></li></ul><!-- end -->"

main :: IO ()
main = do
  let tags = parseTags page
  mapM_ print tags
  putStrLn (renderTags tags)
  print [fromAttrib "href" tag | tag <- tags, tag ~== "<a>"]
  print (map innerText (partitions (~== "<li>") (canonicalizeTags tags)))
  print (length (sections (tagOpenNameLit "li") tags), take 1 (canonicalizeTags tags))
  print (TagOpen "a" [("x", "1")] ~== "<a x=1>", TagOpen "a" [("x", "1")] ~== "<a x=2>", TagText "t" ~== TagText "", TagClose "a" ~/= "</a>")
  mapM_ (print . parseTags)
    [ "a < b & c &unknown; &#65;&#x42; &lt &nbsp;&copy;&eacute;"
    , "<script>if (a<b) x = '&amp;<i>'</script>done"
    , "<?xml version=\"1.0\"?><![CDATA[<raw>]]><p  a = \"1\"b / ><open"
    , "</ p></p x><!-- never closed"
    , "<!DOCTYPE html PUBLIC \"id\">"
    ]
  print (parseTagsOptions parseOptions {optTagPosition = True} "<a>\nhi</a>")
  print (innerText (parseTags (Text.pack "<b>x</b>y")))
  print (parseTree "<a><b>x</a></c><d/>y")
  print [name | TagBranch name _ _ <- universeTree (parseTree "<a><b></b><c><d></d></c></a>")]
  putStrLn (renderTags [TagOpen "br" [], TagClose "br", TagOpen "p" [("t", "\"'<")], TagText "<'>", TagClose "p", TagComment "a-->b"])
  putStrLn (renderTags (parseTags "<?xml v=\"1\"?><script>a<b</script><i x></i>"))
