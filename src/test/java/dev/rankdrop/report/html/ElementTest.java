package dev.rankdrop.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ElementTest {
  @Property(seed = "1", tries = 100)
  void aParserReadsBackTheSameText(@ForAll @CharRange(from = ' ', to = 'ÿ') String text)
      throws Exception {
    var parsed = parse(Element.of("text", text).with("id", text));
    assertThat(parsed.getTextContent()).isEqualTo(text);
    assertThat(parsed.getAttribute("id")).isEqualTo(text);
  }

  @Test
  void controlCharactersDoNotSpoilAFigure() throws Exception {
    assertThat(parse(Element.of("text", "a\0b")).getTextContent()).isEqualTo("a\uFFFDb");
  }

  @Test
  void dataCannotEndItsScript() {
    assertThat(Element.data("data", "[\"</script><!--\"]").toString())
        .containsOnlyOnce("</script>")
        .doesNotContain("<!--");
  }

  private static org.w3c.dom.Element parse(Element element) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(element.toString())))
        .getDocumentElement();
  }
}
