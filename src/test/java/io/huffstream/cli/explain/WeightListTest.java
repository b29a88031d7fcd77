package io.huffstream.cli.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a=45,b=13              | [a]45[b]13
            a=.32, b=0.25,  c=2e-1 | [a]0.32[b]0.25[c]0.2
            ` a = 1 , b = 2, `     | [a]1[b]2
            a=1 b=2 ' '=3          | [a]1[b]2[ ]3
            a=32%,b=1/4            | [a]0.32[b]0.25
            ' '=1,','=2,'='=3      | [ ]1[,]2[=]3
            " "=1, ","=2, "'"=3    | [ ]1[,]2[']3
            ` =1,,=2,==3`          | [ ]1[,]2[=]3
            a=1, =2, ,=3, ==4      | [a]1[ ]2[,]3[=]4
            a=1,  =2               | [a]1[ ]2
            '=1,"=2                | [']1["]2
            New York=1,'a,b=c'=2   | [New York]1[a,b=c]2
            .32 .25, .20           | [a]0.32[b]0.25[c]0.20
            """)
    void weightsAreReadAsPeopleTypeThem(String text, String expected) {
        assertThat(WeightList.parse(text).entrySet().stream()
                        .map(entry -> "[" + entry.getKey() + "]" + entry.getValue())
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }

    @Test
    void manyWeightsWithoutSymbolsAreNumberedInOrder() {
        assertThat(WeightList.parse("1 ".repeat(100)).keySet())
                .startsWith("s001")
                .endsWith("s100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a=1,b=x           | the weight of 'b' is not a number: x
            a=NaN             | the weight of 'a' is not a number: NaN
            a=1/0             | the weight of 'a' is not a number: 1/0
            a=1;b=2           | the weight of 'a' is not a number: 1;b=2
            a=1 000 b=2       | the weight of 'a' is not a number: 1 000 b=2
            a=1e99999999999   | the weight of 'a' is not a number: 1e99999999999
            a=,b=2            | the weight of 'a' is missing
            a=1,000,b=2       | expected SYMBOL=WEIGHT at character 5, but found '000'
            a=1,b             | expected SYMBOL=WEIGHT at character 5, but found 'b'
            =1                | expected SYMBOL=WEIGHT at character 1, but found '=1'
            a=1,'a'=2         | 'a' is given twice
            1,x               | the weight of 'b' is not a number: x
            ` `               | no weights given; write them as a=45,b=13
            """)
    void aBadWeightIsNamed(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WeightList.parse(text))
                .withMessage(message);
    }
}
