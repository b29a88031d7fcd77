package io.huffstream;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
    private static final String BITS = "io.huffstream.internal.bits";
    private static final String SCRATCH = "io.huffstream.internal.scratch";
    private static final String LANES = "io.huffstream.internal.lanes";
    private static final String BLOCK = "io.huffstream.internal.block";
    private static final String PLANES = "io.huffstream.internal.planes";
    private static final String COLUMNS = "io.huffstream.internal.columns";
    private static final String DETECT = "io.huffstream.internal.detect";
    private static final String MATCHES = "io.huffstream.internal.matches";
    private static final String FIELDS = "io.huffstream.internal.fields";
    private static final String SHEET = "io.huffstream.internal.sheet";
    private static final String SPLIT = "io.huffstream.internal.split";
    private static final String CHOICE = "io.huffstream.internal.choice";
    private static final String BODY = "io.huffstream.internal.body";
    private static final String FRAME = "io.huffstream.internal.frame";
    private static final String STREAM = "io.huffstream.internal.stream";
    private static final String SEEK = "io.huffstream.internal.seek";
    private static final String SALVAGE = "io.huffstream.internal.salvage";
    private static final String FILES = "io.huffstream.files..";
    private static final String ARCHIVE = "io.huffstream.archive..";
    private static final String HADOOP = "io.huffstream.hadoop..";
    private static final String CLI = "io.huffstream.cli..";
    private static final String COMPRESS = "org.apache.commons.compress..";
    private static final String IO = "org.apache.commons.io..";

    private static final Set<String> API =
            Set.of(ROOT, ERROR, CODE, "io.huffstream.files", "io.huffstream.archive", "io.huffstream.hadoop");

    private static final URL CLASSES =
            HuffmanParameters.class.getProtectionDomain().getCodeSource().getLocation();
    private static final JavaClasses MAIN = new ClassFileImporter().importUrl(CLASSES);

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
                new Layer(BITS, ERROR),
                new Layer(SCRATCH),
                new Layer(LANES, BITS, SCRATCH, ERROR),
                new Layer(BLOCK, LANES, BITS, SCRATCH, ALGORITHM, ERROR),
                new Layer(PLANES, BLOCK, BITS, SCRATCH, ERROR),
                new Layer(COLUMNS, BLOCK, BITS, SCRATCH, ERROR),
                new Layer(DETECT, PLANES, COLUMNS, BLOCK, BITS),
                new Layer(MATCHES, BLOCK, BITS, SCRATCH, ERROR),
                new Layer(FIELDS, MATCHES, BLOCK, BITS, SCRATCH, ERROR),
                new Layer(SHEET, FIELDS, MATCHES, BLOCK, BITS, SCRATCH),
                new Layer(SPLIT, SHEET, BITS),
                new Layer(CHOICE, SPLIT, SHEET, MATCHES, DETECT, PLANES, COLUMNS, BLOCK, BITS, SCRATCH),
                new Layer(BODY, CHOICE, FIELDS, MATCHES, PLANES, COLUMNS, BLOCK, BITS, SCRATCH, ERROR),
                new Layer(FRAME, BODY, CHOICE, PLANES, BITS, SCRATCH, ERROR),
                new Layer(STREAM, FRAME, CHOICE, ERROR),
                new Layer(SEEK, FRAME, ERROR),
                new Layer(SALVAGE, SEEK, FRAME, ERROR),
                new Layer(ROOT, STREAM, SEEK, FRAME, CHOICE, ERROR, COMPRESS, IO),
                new Layer(FILES, ROOT, STREAM, SALVAGE, SEEK, FRAME, ERROR, COMPRESS, IO),
                new Layer(ARCHIVE, ROOT, ERROR, COMPRESS, IO),
                new Layer(HADOOP, ROOT, ERROR, COMPRESS, IO, "org.apache.hadoop.."),
                new Layer(
                        CLI,
                        FILES,
                        ARCHIVE,
                        ROOT,
                        STREAM,
                        SEEK,
                        FRAME,
                        BODY,
                        CHOICE,
                        PLANES,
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
    void filesKnowNothingOfFramesButTheLimitsOnThem() {
        assertThat(MAIN.stream()
                        .filter(type -> type.getPackageName().startsWith("io.huffstream.files"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass())
                        .filter(used -> Set.of(FRAME, SEEK).contains(used.getPackageName()))
                        .map(JavaClass::getSimpleName))
                .containsOnly("ReadLimits", "Listing");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void theModuleExportsTheApiAndNothingElse() throws URISyntaxException {
        assertThat(exports()).containsExactlyInAnyOrderElementsOf(API);
    }

    @Test
    void theApiMentionsNoTypeThatUsersCannotName() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : MAIN) {
            if (!isApi(type)) {
                continue;
            }
            for (JavaMember member : type.getMembers()) {
                if (isVisible(member.getModifiers())) {
                    member.getAllInvolvedRawTypes().stream()
                            .filter(used -> MAIN.contain(used.getName()) && !isApi(used))
                            .forEach(used -> leaks.add(member.getFullName() + " mentions " + used.getName()));
                }
            }
        }
        assertThat(leaks).isEmpty();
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

    /** A lookup by name would escape the rule above. The command has one, to end by SIGPIPE; the library has none. */
    @Test
    void onlyTheCommandsPipeSignalLooksUpAClassByName() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("io.huffstream.cli.PipeSignal")
                .should()
                .callMethod(Class.class, "forName", String.class)
                .check(MAIN);
    }

    private static boolean isApi(JavaClass type) {
        return API.contains(type.getPackageName())
                && isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return !modifiers.contains(JavaModifier.SYNTHETIC)
                && (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED));
    }

    private static List<String> exports() throws URISyntaxException {
        return ModuleFinder.of(Path.of(CLASSES.toURI())).find(ROOT).orElseThrow().descriptor().exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .toList();
    }
}
