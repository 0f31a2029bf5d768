package dev.scalaapi.tests.build;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code modelsFrom} goes by what the other package generates, wherever that package is. */
class SharedModelsTest {
    private static final List<String> MODELS = List.of("Choice", "Color", "Money", "Pair", "Pet", "Text");
    private static final String SPEC = """
            openapi: 3.1.0
            info: {title: t, version: v}
            components:
              schemas:
                Choice: {oneOf: [{$ref: '#/components/schemas/Text'}, {properties: {other: {type: string}}}]}
                Color: {type: string, enum: [red, green]}
                Money: {properties: {cents: {type: integer}}}
                Pair: {properties: {both: {prefixItems: [{type: string}, {type: string, minLength: 1}]}}}
                Pet: {discriminator: {propertyName: kind}, properties: {kind: {type: string}}}
                Cat: {allOf: [{$ref: '#/components/schemas/Pet'}]}
                Text: {properties: {text: {type: string}}}
            """;
    private static final String OVERLAY = """
            overlay: 1.1.0
            info: {title: t, version: v}
            actions: [{target: $.components.schemas.%s.properties, update: {extra: {type: string}}}]
            """;
    private static final String THEIRS = "spec = \"common.yaml\", client = false";
    private static final String OVERLAID = THEIRS + ", overlays = \"fixes.yaml\"";
    private static final String OURS = "client = false, modelsFrom = \"common=common.yaml\"";
    private static final Path OVERLAID_CLASSES = library(OVERLAID).build().classesFolder();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            docComments = false                 | requestObjects = true    |
            overlays = "fixes.yaml"             | docComments = true       | Money
            overlays = "fixes.yaml"             | overlays = "fixes.yaml"  |
            edition = 2                         | edition = 1              | Choice Money Pair
            edition = 2                         | lenient = true           | Color Pair Pet
            edition = 1                         | keepUnknownValues = true | Color Pet
            keepUnknownValues = true            | edition = 1              | Color Pet
            typeMappings = "integer=BigInt"     | edition = 1              | Money
            typeMappings = "number=BigDecimal"  | edition = 1              |
            models = {"Choice", "Pet", "Pair"}  | edition = 1              | Color Money
            ignore = "model/Money.scala"        | edition = 1              | Money
            ignore = "javadsl/model/Money.java" | edition = 1              | Money
            nameMappings = "Money.cents=amount" | edition = 1              | Money
            nameMappings = "Color.red=Crimson"  | edition = 1              | Color
            nameMappings = "Money=Cash"         | edition = 1              |
            ignore = "model/Cat.scala"          | edition = 1              | Pet
            javaFacades = false                 | edition = 1              | Choice Color Money Pair Pet Text
            javaFacades = false, codecs = false | javaFacades = false      | Choice Color Money Pair Pet Text
            """)
    void onlyAClassThatWouldComeOutTheSameIsShared(String theirs, String ours, String own) {
        GeneratedProject project = procOnly(together())
                .annotatedPackage("common", THEIRS + ", " + theirs)
                .elements(OURS + ", " + ours)
                .generate()
                .assertCompiled();

        assertThat(String.join(" ", ownModels(project))).isEqualTo(own == null ? "" : own);
        // What a selection leaves out there is no mistake.
        assertThat(project.warnings().isEmpty()).isEqualTo(own == null || theirs.startsWith("models"));
    }

    @Test
    void sharedClassesHaveTheirOwnNamesAndHomesInAnyOrder() {
        String order = """
                    Order:
                      properties:
                        price: {$ref: '#/components/schemas/Money'}
                        color: {$ref: '#/components/schemas/Color', default: red}
                        text: {$ref: '#/components/schemas/Text'}
                """;
        GeneratedProject project = UserProject.withSpec("api.yaml", SPEC + order)
                .resource("common.yaml", SPEC)
                .resource("head.yaml", "openapi: 3.1.0\ninfo: {title: t, version: v}")
                .annotatedPackage(
                        "zeta",
                        "spec = \"head.yaml\", sections = \"common.yaml\", client = false, models = {\"Money\", \"Color\"},"
                                + " nameMappings = {\"Money=Cash\", \"Color=Hue\"}")
                .annotatedPackage(
                        "alpha",
                        THEIRS + ", models = {\"Text\", \"Money\", \"Color\"}, modelsFrom = \"zeta=head.yaml\"")
                .elements("client = false, models = \"Order\", modelsFrom = \"alpha=common.yaml\"")
                .build();

        assertThat(project.warnings()).isEmpty();
        assertThat(project.runScala("""
                import com.acme.demo._
                val order = model.Order(price = Some(zeta.model.Cash(cents = Some(5))), text = Some(alpha.model.Text()))
                print(Serializer.serialize(order) + (order.colorOrDefault == zeta.model.Hue.Red))
                """)).isEqualTo("{\"price\":{\"cents\":5},\"text\":{}}true");
    }

    @Test
    void eachRefusalSaysWhy() {
        String lender = THEIRS + ", javaFacades = false";
        String ours = "spec = \"common.yaml\", " + OURS;

        Compilation some = compile(Map.of(
                "common",
                lender + ", overlays = \"fixes.yaml\", ignore = \"model/Color.scala\"",
                "demo",
                ours + ", javaFacades = false, models = {\"Money\", \"Color\", \"Text\"}"));
        assertThat(some).hadWarningCount(2);
        assertThat(some).hadWarningContaining("\"Money\" has another shape in common");
        assertThat(some).hadWarningContaining("\"Color\" is not generated in common");
        assertThat(compile(Map.of("common", lender, "demo", ours)))
                .hadWarningContaining("common, which has no Java facades");
        assertThat(compile(Map.of("common", THEIRS + ", modelsFrom = \"demo=common.yaml\"", "demo", ours)))
                .hadErrorContaining("modelsFrom names common, whose own modelsFrom leads back here");
        assertThat(compile(Map.of("demo", THEIRS + ", modelsFrom = \"nowhere=gone.yaml\"")))
                .hadErrorContaining("cannot find the spec \"gone.yaml\"");
    }

    static Stream<Named<Consumer<UserProject>>> edits() {
        return Stream.of(
                Named.of("its annotation", p -> p.annotatedPackage("common", OVERLAID + ", keepUnknownValues = true")),
                Named.of("its annotation is gone", p -> p.java("common.package-info", "package common;")),
                Named.of("its overlay", p -> p.resource("fixes.yaml", OVERLAY.formatted("Text"))),
                Named.of("its spec", p -> p.resource("common.yaml", SPEC.replace("green", "blue"))),
                Named.of(
                        "a spec beside it",
                        p -> p.file("src/main/java/common/common.yaml", SPEC.replace("red", "tan"))));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditOfTheOtherPackageAloneGivesWhatACleanBuildGives(Consumer<UserProject> edit) {
        UserProject project = together().annotatedPackage("common", OVERLAID);
        List<String> before = ownModels(procOnly(project).generate());
        UserProject clean = procOnly(together().annotatedPackage("common", OVERLAID));
        edit.accept(project);
        edit.accept(clean);

        assertThat(ownModels(project.generate()))
                .isEqualTo(ownModels(clean.generate()))
                .isNotEqualTo(before);
    }

    @Test
    void anUnchangedBuildIsSkipped() throws IOException {
        UserProject project = procOnly(together().annotatedPackage("common", OVERLAID));
        List<String> warnings = project.generate().warnings();
        Path fingerprint = Tools.generated(project).resolve(".scalaapi/com.acme.demo.fingerprint");
        Files.setLastModifiedTime(fingerprint, FileTime.fromMillis(0));

        assertThat(project.generate().warnings()).isEqualTo(warnings).hasSize(1);
        assertThat(Files.getLastModifiedTime(fingerprint)).isEqualTo(FileTime.fromMillis(0));
    }

    /** As in an IDE. */
    @Test
    void theOtherPackageNeedNotBeAmongTheInputs() throws IOException {
        UserProject project = together().annotatedPackage("common", OVERLAID).javacOptions("-proc:only");
        project.generate().assertCompiled();
        Files.delete(project.folder().resolve("src/main/java/common/package-info.java"));
        GeneratedProject alone =
                project.elements(OURS + ", docComments = false").generate();

        assertThat(ownModels(alone)).containsExactly("Money");
        assertThat(alone.warnings()).singleElement().asString().contains("\"Money\" has another shape");
    }

    /** None of its files is on the class path, and ours have the same names. */
    @Test
    @Tag("processes")
    void aDependencyIsKnownByItsClassesAlone() throws IOException {
        Path jar = Jars.pack(OVERLAID_CLASSES, Folders.fresh().resolve("common.jar"), "");

        for (Path entry : List.of(jar, OVERLAID_CLASSES)) {
            GeneratedProject project =
                    borrower().libraries(List.of(entry)).generate().assertCompiled();
            assertThat(ownModels(project)).containsExactly("Money");
            assertThat(project.warnings()).singleElement().asString().contains("\"Money\" has another shape");
        }
        UserProject inEclipse = borrower();
        Tools.ecj(inEclipse, List.of(jar)).successfulOutput();
        assertThat(Folders.files(Tools.generated(inEclipse).resolve("com/acme/demo/model"), ".scala"))
                .containsExactly(Tools.generated(inEclipse).resolve(Specs.model("Money")));
    }

    @Test
    void aJarOfAnEarlierReleaseLendsTheClassesThatItHasWithAWarningUntilItIsBuiltAgain() {
        // Without scalac there is no class with a catalog.
        Path released =
                library(THEIRS + ", models = {\"Money\", \"Pet\"}").generate().classesFolder();
        UserProject project = borrower().libraries(List.of(released));
        GeneratedProject before = project.generate().assertCompiled();

        assertThat(ownModels(before)).containsExactly("Choice", "Color", "Pair", "Text");
        assertThat(before.warnings()).anyMatch(text -> text.contains("cannot tell what common generated"));

        GeneratedProject after = project.withoutLibraries(List.of(released))
                .libraries(List.of(OVERLAID_CLASSES))
                .generate();
        assertThat(ownModels(after)).containsExactly("Money");
        assertThat(after.warnings()).hasSize(1);
    }

    @Test
    void theClassesOfAPackageThatHasLeftThisModuleAreNotBelieved() {
        UserProject project = borrower()
                .libraries(List.of(OVERLAID_CLASSES))
                .javacOptions("-proc:only", "-Ascalaapi.classDirectory=" + Folders.fresh());
        assertThat(project.generate().warnings()).noneMatch(text -> text.contains("cannot tell"));

        UserProject left = borrower()
                .libraries(List.of(OVERLAID_CLASSES))
                .javacOptions("-proc:only", "-Ascalaapi.classDirectory=" + OVERLAID_CLASSES);
        assertThat(left.generate().warnings()).anyMatch(text -> text.contains("cannot tell what common generated"));
    }

    @Test
    void aCatalogLongerThanAConstantIsReadWhole() {
        String spec = SPEC
                + IntStream.range(0, 800)
                        .mapToObj(i -> "    A%d: {enum: [a]}\n".formatted(i))
                        .collect(Collectors.joining());
        GeneratedProject project = procOnly(together().resource("common.yaml", spec))
                .annotatedPackage("common", THEIRS + ", javaFacades = false")
                .elements(OURS + ", javaFacades = false")
                .generate();

        assertThat(project.files().get("common/internal/ModelCatalog.scala")).contains("def piece1");
        assertThat(ownModels(project)).isEmpty();
        assertThat(project.warnings()).isEmpty();
    }

    private static UserProject together() {
        return UserProject.withSpec("api.yaml", SPEC)
                .resource("common.yaml", SPEC)
                .resource("fixes.yaml", OVERLAY.formatted("Money"))
                .elements(OURS);
    }

    private static UserProject procOnly(UserProject project) {
        String sources = project.folder().resolve("src/main/java").toString();
        return project.javacOptions(
                "-proc:only",
                "-Ascalaapi.procOnly",
                "-Ascalaapi.classDirectory=" + Folders.fresh(),
                "-sourcepath",
                sources);
    }

    private static UserProject library(String elements) {
        return together().java(UserProject.PACKAGE + ".package-info", "").annotatedPackage("common", elements);
    }

    /** Its own files have the names of the library's. */
    private static UserProject borrower() {
        return together().resource("fixes.yaml", OVERLAY.formatted("Text"));
    }

    private static List<String> ownModels(GeneratedProject project) {
        Map<String, String> files = project.files();
        return MODELS.stream()
                .filter(name -> files.containsKey(Specs.model(name)))
                .toList();
    }

    private static Compilation compile(Map<String, String> elementsByPackage) {
        Path resources = Folders.fresh();
        Folders.write(resources.resolve("common.yaml"), SPEC.getBytes(UTF_8));
        Folders.write(
                resources.resolve("fixes.yaml"), OVERLAY.formatted("Money").getBytes(UTF_8));
        List<JavaFileObject> sources = new ArrayList<>();
        elementsByPackage.forEach((name, elements) ->
                sources.add(JavaFileObjects.forSourceString(name + ".package-info", annotated(name, elements))));
        return Compiler.javac()
                .withProcessors(new ScalaApiProcessor())
                .withOptions("-proc:only")
                .withClasspath(Stream.concat(Stream.of(resources), Libraries.runtime().stream())
                        .map(Path::toFile)
                        .toList())
                .compile(sources);
    }

    private static String annotated(String packageName, String elements) {
        return "@dev.scalaapi.GenerateScalaApi(" + elements + ") package " + packageName + ";";
    }
}
