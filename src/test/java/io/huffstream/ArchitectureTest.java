package io.huffstream;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final String ROOT = "io.huffstream";
    private static final String ERROR = "io.huffstream.error";
    private static final String CODE = "io.huffstream.code";
    private static final String ALGORITHM = "io.huffstream.code.internal";
    private static final String BLOCK = "io.huffstream.internal.block";
    private static final String FRAME = "io.huffstream.internal.frame";
    private static final String FILES = "io.huffstream.files..";
    private static final String ARCHIVE = "io.huffstream.archive..";
    private static final String HADOOP = "io.huffstream.hadoop..";
    private static final String CLI = "io.huffstream.cli..";
    private static final String COMPRESS = "org.apache.commons.compress..";
    private static final String IO = "org.apache.commons.io..";

    private static final JavaClasses MAIN = new ClassFileImporter()
            .importUrl(HuffmanParameters.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    /** A layer, and all that it may use beside itself and the JDK. */
    record Layer(String name, String... uses) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Layer> layers() {
        return Stream.of(
                // The memory limit's exception is the one that users of Commons Compress already catch.
                new Layer(ERROR, "org.apache.commons.compress"),
                new Layer(ALGORITHM),
                new Layer(CODE, ALGORITHM),
                new Layer(BLOCK, ALGORITHM, ERROR),
                new Layer(FRAME, BLOCK, ERROR),
                new Layer(ROOT, FRAME, ERROR, COMPRESS, IO),
                new Layer(FILES, ROOT, ERROR, COMPRESS, IO),
                new Layer(ARCHIVE, ROOT, ERROR, COMPRESS, IO),
                new Layer(HADOOP, ROOT, FRAME, BLOCK, ERROR, COMPRESS, IO, "org.apache.hadoop.."),
                new Layer(
                        CLI,
                        FILES,
                        ARCHIVE,
                        ROOT,
                        FRAME,
                        BLOCK,
                        CODE,
                        ERROR,
                        COMPRESS,
                        IO,
                        "picocli..",
                        "me.tongfei.progressbar.."));
    }

    @ParameterizedTest
    @MethodSource("layers")
    void aLayerUsesOnlyWhatIsBelowIt(Layer layer) {
        List<String> allowed = new ArrayList<>(List.of(layer.name(), "java..", "org.jspecify.annotations"));
        allowed.addAll(Arrays.asList(layer.uses()));
        classes()
                .that()
                .resideInAPackage(layer.name())
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .allowEmptyShould(true)
                .check(MAIN);
    }

    @Test
    void everyClassBelongsToALayer() {
        classes()
                .should()
                .resideInAnyPackage(layers().map(Layer::name).toArray(String[]::new))
                .check(MAIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {CODE, BLOCK})
    void thePublicCodesAndTheCodecShareOneAlgorithm(String user) {
        assertThat(MAIN.stream()
                        .filter(type -> type.getPackageName().equals(user))
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .map(call -> call.getTargetOwner())
                        .map(JavaClass::getPackageName))
                .contains(ALGORITHM);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theCodeIsPureSafeJava() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sun..", "com.sun..", "jdk..", "java.lang.foreign..")
                .check(MAIN);
        noMethods().should().haveModifier(JavaModifier.NATIVE).check(MAIN);
    }
}
