package dev.scalaapi.tests.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting sbt is slow, so it runs once, on the build in {@code projects.sbt}. Each test reads a part of the log. */
@Tag("tools")
class SbtPluginTest {
    private static final String APP = "modules/of/app/";
    private static final String SPEC = """
            swagger: "2.0"
            info: {title: App, version: "1"}
            paths: {}
            definitions:
              Pet: {$ref: "../common.yaml#/definitions/Pet"}
              Order:
                properties:
                  pet: {$ref: "#/definitions/Pet"}
                  part: {$ref: "parts/first.yaml#/Part"}
            """;
    private static final String OVERLAY = """
            overlay: 1.0.0
            info: {title: Fixes, version: "1"}
            actions:
              - target: $.definitions.Order.properties
                update: {overlaid: {type: string}}
            """;
    private static final String WATCHED_EDITS = """
            specs/app.yaml Order: Basket:
            specs/fixes.yaml Order Basket
            specs/parts/first.yaml size weight
            specs/app.yaml first.yaml ../../later/second.yaml
            later/second.yaml specs/parts/first.yaml -
            later/second.yaml weight height
            specs/templates/note.txt.mustache old new
            common/conf/common.yaml age: years:
            """;
    private static final String STEPS = """
            say first
            app/run
            plain/update
            say unchanged
            app/compile
            say test
            app/Test/run
            say pasted
            pasted/run
            say pastedBroken
            edit pasted/src/main/resources/api.yaml definitions/Pet definitions/Pat
            attempt pasted/compile
            say old
            attempt old/compile
            say warned
            edit specs/parts/first.yaml string strung
            edit specs/fixes.yaml Order Ordre
            app/compile
            say warnedAgain
            app/compile
            edit specs/parts/first.yaml strung string
            edit specs/fixes.yaml Ordre Order
            say watch
            ~app/compile
            say cross
            +app/run
            say publish
            common/publishLocal
            say options
            set app / Test / scalaapiOptions += "-Ascalaapi.warningsAsErrors"
            edit common/conf/common.yaml integer intger
            attempt app/Test/compile
            say badOption
            set app / Test / scalaapiOptions += "-nonsense"
            attempt app/Test/compile
            say removed
            edit modules/of/app/src/test
            app/Test/compile
            edit common/src/main/java
            common/compile
            """;

    private static final Map<String, String> LOG = new HashMap<>();
    private static Path folder;

    @BeforeAll
    static void runSbt(@TempDir Path repository) throws IOException {
        folder = Folders.fresh();
        write("build.sbt", Folders.read(Path.of("src/test/resources/sbt/projects.sbt")));
        write("project/build.properties", Sbt.PROPERTIES);
        write("project/plugins.sbt", Sbt.PLUGINS);
        write("watched-edits.txt", WATCHED_EDITS);

        write("common/conf/common.yaml", Specs.PETS);
        annotate("common/src/main", "common", "spec = \"common.yaml\"");

        write("specs/app.yaml", SPEC);
        write("specs/parts/first.yaml", "Part:\n  properties:\n    size: {type: string}\n");
        write("specs/fixes.yaml", OVERLAY);
        write("specs/templates/note.txt.mustache", "old");
        annotate(APP + "src/main", "app", """
                spec = "specs/app.yaml", overlays = "specs/fixes.yaml", templates = "specs/templates",
                modelsFrom = "common=common.yaml", javaFacades = false, client = false""");
        write(APP + "src/main/scala/Main.scala", main("Main", "common.model.Pet(\"Rex\")"));

        write(APP + "src/test/resources/own.yaml", Specs.withModel("Own"));
        annotate(APP + "src/test", "own", "spec = \"own.yaml\", models = \"Own\", javaFacades = false");
        Path packed = Folders.write(
                Folders.fresh().resolve("packed.yaml"),
                Specs.withModel("Packed").getBytes(UTF_8));
        Jars.pack(packed.getParent(), folder.resolve(APP + "lib/specs.jar"), "");
        annotate(APP + "src/test", "packed", "spec = \"packed.yaml\", models = \"Packed\", javaFacades = false");
        annotate(APP + "src/test", "upstream", "spec = \"common.yaml\", models = \"Pet\", javaFacades = false");
        write(
                APP + "src/test/scala/Check.scala",
                main("Check", "(own.model.Own(), packed.model.Packed(), upstream.model.Pet(\"Tom\").name)"));

        UserProject.in(folder.resolve("pasted"), "api.yaml")
                .resource("api.yaml", Specs.PETS)
                .file("build.sbt", Folders.read(Path.of("src/test/resources/sbt/pasted.sbt")))
                .scala("app.Main", SbtTest.MAIN)
                .java("app.Pets", SbtTest.PETS);

        String output = new Sbt(new Maven(repository))
                .runWithMavenLocal(folder, STEPS.lines().toArray(String[]::new))
                .successfulOutput();
        Folders.write(Path.of("target/sbt-plugin.log"), output.getBytes(UTF_8));
        for (String part : output.replace(folder.toRealPath() + "/", "").split("<<", -1)) {
            String[] nameAndText = part.split(">>", 2);
            LOG.put(nameAndText[0], nameAndText[nameAndText.length - 1]);
        }
    }

    private static void write(String path, String text) {
        Folders.write(folder.resolve(path), text.getBytes(UTF_8));
    }

    private static void annotate(String sourceSet, String name, String elements) {
        write(
                sourceSet + "/java/" + name + "/package-info.java",
                "@dev.scalaapi.GenerateScalaApi(" + elements + ")\npackage " + name + ";\n");
    }

    private static String main(String name, String printed) {
        return "object %s { def main(args: Array[String]): Unit = println(%s) }".formatted(name, printed);
    }

    @Test
    void generatesFromASpecOutsideTheProjectWithTheModelsOfAnother() {
        assertThat(LOG.get("first")).contains("Pet(Rex,None)").doesNotContain("[warn]");
        assertThat(Folders.files(folder.resolve(APP + "target/scala-2.13/classes"), ".class"))
                .map(file -> file.getFileName().toString())
                .contains("Basket.class")
                .doesNotContain("Pet.class", "Order.class");
    }

    @Test
    void compilesNothingIfNothingChanged() {
        assertThat(LOG.get("unchanged")).contains("[success]").doesNotContain("compiling");
    }

    @Test
    void generatesForTestsFromTheirResourcesAJarAndAnotherProject() {
        assertThat(LOG.get("test")).contains("(Own(None),Packed(None),Tom)");
    }

    @Test
    void thePastedBuildWorksBesideThePlugin() {
        assertThat(LOG.get("pasted")).contains("{\"name\":\"Rex\"}");
        assertThat(LOG.get("pastedBroken")).contains("api.yaml:13:13: cannot resolve", "It failed");
    }

    @Test
    void refusesScala212() {
        assertThat(LOG.get("old"))
                .contains(
                        "scalaapi needs Scala 2.13, or 3.3 or later, but the scalaVersion of old is 2.12.20.",
                        "It failed");
    }

    @Test
    void warningsPointIntoTheirFilesOnEveryBuild() {
        assertThat(List.of(LOG.get("warned"), LOG.get("warnedAgain")))
                .allSatisfy(log -> assertThat(log.lines().toList())
                        .anyMatch(line -> line.startsWith("[warn] specs/fixes.yaml:4:5: this target matches nothing"))
                        .anyMatch(line -> line.startsWith("[warn] specs/parts/first.yaml:3:12: \"strung\" is no type"))
                        .containsSequence("[warn]     size: {type: strung}", "[warn]            ^"));
    }

    @Test
    void watchesEveryInputAndNothingThatItWrites() {
        assertThat(LOG.get("watch").lines().filter(line -> line.contains("Triggered by")))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .containsExactlyElementsOf(WATCHED_EDITS
                        .lines()
                        .map(edit ->
                                Path.of(edit.split(" ", -1)[0]).getFileName().toString())
                        .toList());
        assertThat(LOG.get("watch")).containsOnlyOnce("[error] specs/app.yaml:9:14: cannot resolve");
        Path tree = folder.resolve(APP + "target/scala-2.13/src_managed/main/scalaapi");
        assertThat(tree.resolve("note.txt")).hasContent("new");
        assertThat(Folders.read(tree.resolve("app/model/Part.scala"))).contains("height");
    }

    @Test
    void crossBuilds() {
        assertThat(LOG.get("cross"))
                .containsSubsequence("version to 2.13.18", "Pet(Rex,None)", "scala-3.3.7/classes", "Pet(Rex,None)");
    }

    @Test
    void publishesSourcesAndDocsAndAPomWithoutTheProcessor() throws IOException {
        Path published = folder.resolve("ivy/local/com.acme/common_2.13/0.1.0-SNAPSHOT");

        assertThat(entries(published.resolve("srcs/common_2.13-sources.jar"))).contains("common/model/Pet.scala");
        assertThat(entries(published.resolve("docs/common_2.13-javadoc.jar"))).contains("common/model/Pet.html");
        assertThat(Folders.read(published.resolve("poms/common_2.13.pom")))
                .contains("scalaapi-runtime_2.13")
                .doesNotContain("scalaapi-processor", "<repository>");
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void anErrorPointsAtTheOtherProjectsSpecAndNotAtItsCopy() {
        assertThat(LOG.get("options"))
                .contains("[error] common/conf/common.yaml:22:9: \"intger\" is no type", "It failed")
                .doesNotContain("classes/common.yaml");
    }

    @Test
    void noFailureComesWithAStackTrace() {
        assertThat(LOG.get("badOption")).contains("scalaapiOptions: ", "-nonsense", "It failed");
        assertThat(LOG.values()).noneMatch(log -> log.contains("\tat ") || log.contains("stack trace"));
    }

    @Test
    void theLastAnnotatedPackageLeavesNothingBehind() {
        for (String output : List.of(
                "common/target/scala-2.13/classes",
                "common/target/scala-2.13/src_managed",
                APP + "target/scala-2.13/test-classes",
                APP + "target/scala-2.13/src_managed/test")) {
            assertThat(Folders.files(folder.resolve(output), ""))
                    .allMatch(file -> file.toString().endsWith(".yaml"));
        }
    }
}
