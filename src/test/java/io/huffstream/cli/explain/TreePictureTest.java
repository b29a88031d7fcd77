package io.huffstream.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.code.PrefixCode;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class TreePictureTest {
    @Test
    void everyNodeShowsItsWeightAndEveryEdgeItsBit() throws Exception {
        Element svg = parse(Explain.run("--weights", "a=45,b=13,c=12,d=16,e=9,f=5", "--svg", "-"));
        assertThat(texts(svg, "symbol")).containsExactly("a", "b", "c", "d", "e", "f");
        assertThat(String.join(" ", texts(svg, "weight"))).isEqualTo("100 45 55 25 13 12 30 16 14 9 5");
        assertThat(String.join("", texts(svg, "bit"))).isEqualTo("0100110101");
    }

    @Test
    void markupAndControlCharactersStayText() throws Exception {
        Element svg =
                parse(Explain.run("--weights", "<b>=1,&amp;=1,]]>=1,\u0001=1,\uFFFF=1,\uD800=1,é=1", "--svg", "-"));
        assertThat(texts(svg, "symbol"))
                .containsExactlyInAnyOrder("<b>", "&amp;", "]]>", "U+0001", "U+FFFF", "U+D800", "é");
    }

    @Test
    void allByteValuesGetDistinctLabels() throws Exception {
        byte[] bytes = new byte[256];
        for (int value = 0; value < 256; value++) {
            bytes[value] = (byte) value;
        }
        assertThat(texts(parse(Explain.run(bytes, "--svg", "-")), "symbol"))
                .hasSize(256)
                .doesNotHaveDuplicates()
                .contains("<", "&", "0x00", "\\n", "' '", "0xFF");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6, 16, 17, 100})
    void nodesLieInsideThePictureAndApart(int count) throws Exception {
        String weights = IntStream.rangeClosed(1, count)
                .mapToObj(rank -> "w".repeat(rank % 7) + rank + "=" + 10_000_000 / (rank * rank))
                .collect(Collectors.joining(","));
        List<Rectangle> boxes = new ArrayList<>();
        for (Element rect : elements(parse(Explain.run("--weights", weights, "--svg", "-")), "rect")) {
            boxes.add(new Rectangle(size(rect, "x"), size(rect, "y"), size(rect, "width"), size(rect, "height")));
        }
        Rectangle page = boxes.remove(0);
        assertThat(boxes).hasSize(Math.max(2, 2 * count - 1)).allMatch(page::contains);
        for (Rectangle box : boxes) {
            assertThat(boxes.stream().filter(box::intersects)).containsExactly(box);
        }
    }

    @Test
    void aVeryDeepTreeNeedsNoStack() {
        PrefixCode<String> code = PrefixCode.fromCodewords(Map.of("deep", "1".repeat(20_000)));
        assertThat(new TreePicture<>(code.tree(), Labels::ofText).toSvg().split("<path"))
                .hasSize(20_001);
    }

    private static Element parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getDocumentElement();
    }

    private static List<Element> elements(Element svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Element svg, String kind) {
        return elements(svg, "text").stream()
                .filter(text -> text.getAttribute("class").equals(kind))
                .map(Element::getTextContent)
                .toList();
    }

    private static int size(Element element, String attribute) {
        return element.hasAttribute(attribute) ? Integer.parseInt(element.getAttribute(attribute)) : 0;
    }
}
