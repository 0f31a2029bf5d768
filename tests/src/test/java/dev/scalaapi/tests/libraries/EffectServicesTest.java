package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The element {@code effects}. */
class EffectServicesTest {
    static final String ELEMENTS = "server = true, javaFacades = false, requestObjects = true, sealedFailures = true,"
            + " effects = {\"cats\", \"zio\"}";

    /** What the program of each library prints. */
    private static final String PRINTED = """
            plain: rex
            response: 200
            request object: rex
            declared: 404
            sealed: Left(lost)
            throws: 500
            quits: 500
            variant left out: 406
            caller leaves: cancelled
            first items: 2 of page 1
            all: abcd
            resumed: List(c, d)
            items: List(1, 2, 3, 1, 2, 3)
            events: rex
            refused stream: 404
            sealed stream: List(1, 2, 3)
            broken stream: TransportException
            stream quits: TransportException
            abandoned: stopped
            cancelled: stopped
            never run: stopped
            run too late: IllegalStateException
            upload: 1000
            bad item: 400
            upload fails: ArithmeticException
            upload cancelled: stopped
            download: photo image/png 5
            bytes: photo image/gif 5
            no bytes: none
            part: scan
            choice: papers
            choice never read: stopped
            back-pressure: stopped at 2
            webhook: rex
            fiber: its own
            fiber: of the request
            """;

    @ParameterizedTest
    @Tag("processes")
    @CsvSource({"SCALA_2, EFFECTS_FOR_SCALA_2", "SCALA_3, EFFECTS_FOR_SCALA_3"})
    void servicesAndClientsRunInEachLibraryWithoutTheOther(ScalaCompiler compiler, LibrarySet libraries) {
        UserProject project = UserProject.withSpec("names.yaml", resource("names.yaml"))
                .elements(ELEMENTS)
                .resource("shelter.yaml", resource("shelter.yaml"))
                .annotatedPackage("com.acme.shelter", "spec = \"shelter.yaml\", edition = 3, " + ELEMENTS)
                .scala("CatsPage", page("CatsPage", false))
                .scala("ZioPage", page("ZioPage", true))
                .libraries(libraries.jars())
                .scalaCompiler(compiler);
        Stream.of("Probe", "CatsUse", "ZioUse").forEach(name -> project.scala(name, resource(name + ".scala")));
        List<Path> classPath = project.build().classPath();

        Map.of("cats", "zio.*", "zio", "(cats|fs2).*").forEach((library, others) -> {
            List<Path> own = classPath.stream()
                    .filter(entry -> !entry.getFileName().toString().matches(others))
                    .toList();
            assertThat(Pets.java(own, List.of("Probe", library)).successfulOutput())
                    .as(library)
                    .isEqualToNormalizingNewlines(PRINTED);
        });
    }

    @Test
    void itAddsFilesAndChangesNoneAndTheyLeaveWithIt() {
        UserProject project = shelter("")
                .file("pom.xml", "<project/>")
                .java("zio.stream.ZStream", "package zio.stream; public class ZStream {}");
        Map<String, String> before = project.generate().assertCompiled().files();

        GeneratedProject with = project.elements("effects = \"zio\"").generate().assertCompiled();
        assertThat(with.files()).containsAllEntriesOf(before);
        assertThat(with.files().keySet())
                .filteredOn(path -> !before.containsKey(path))
                .map(path -> path.replace("com/acme/demo/ziodsl/", ""))
                .containsExactly("PetApi.scala", "ToyApi.scala", "WebhookHandler.scala", "WebhookSender.scala");

        Path compiled = Folders.write(with.classesFolder().resolve("com/acme/demo/ziodsl/PetApi.class"), new byte[1]);
        assertThat(project.elements("").generate().files()).isEqualTo(before);
        assertThat(compiled).doesNotExist();
    }

    @Test
    void aWrongValueListsTheRightOnes() {
        assertThat(shelter("effects = \"monix\"").generate().errors())
                .singleElement()
                .asString()
                .contains("there is no effect \"monix\"; use \"cats\" or \"zio\"");
    }

    @Test
    void aMissingLibraryIsNamed() {
        assertThat(shelter("effects = {\"cats\", \"zio\"}").generate().errors())
                .satisfiesExactly(
                        cats -> assertThat(cats).contains("co.fs2:fs2-core_2.13, or fs2-core_3"),
                        zio -> assertThat(zio).contains("dev.zio:zio-streams_2.13"));
    }

    @Test
    void withNothingToGenerateItWarns() {
        assertThat(shelter("effects = \"cats\", client = false").generate().warnings())
                .anyMatch(warning -> warning.contains("effects generates nothing"));
    }

    private static UserProject shelter(String elements) {
        return UserProject.withSpec("shelter.yaml", resource("shelter.yaml")).elements(elements);
    }

    private static String page(String name, boolean ofZio) {
        Stream<String> blocks = DocSnippets.blocks(Path.of("../docs/effects.md"), "scala")
                .filter(block -> block.contains("import zio.") == ofZio);
        return DocSnippets.program(blocks, "object " + name + " {", "}");
    }

    private static String resource(String name) {
        return Folders.read(Path.of("src/test/resources/effects", name));
    }
}
