package dev.scalaapi.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds today's code to what the last release promised. */
class ReleaseGuardTest {
    static final Path RELEASE = Path.of("src/test/release");

    private static final Path TEMPLATES = Path.of("../processor/src/main/resources/dev/scalaapi/processor/released");
    private static final String TEMPLATES_SHA_256 = "6f5ad6eb6de25ccc0894dd89a14301cb41431176ea4a2188bcbabcadc89da765";
    private static final boolean RECORDING = System.getProperty("scalaapi.recordRelease") != null;
    private static final Pattern LIBRARIES = Pattern.compile(
            "dev\\.scalaapi(\\.runtime(\\.client|\\.server|\\.support)?|\\.generator|\\.processor\\.model)?");
    private static final Pattern GENERATED =
            Pattern.compile("com\\.acme\\.(showcase|wire|legacy|store)(?!.*\\.internal).*");
    private static final Map<String, String> SPECS =
            Map.of("showcase", "", "store", "", "legacy", "", "wire", ", server = true");

    private static GeneratedProject builtIn;

    @BeforeAll
    static void build() {
        builtIn = withSignatures(project("").build());
    }

    @Test
    void theLibrariesKeepTheirSignatures() throws Throwable {
        List<Path> libraries = Libraries.holding(
                "dev.scalaapi.GenerateScalaApi", "dev.scalaapi.runtime.JsonCodec", "dev.scalaapi.generator.Generator");
        assertKept("libraries.txt", Signatures.of(builtIn, libraries, LIBRARIES, !RECORDING));
    }

    @Test
    void generatedCodeKeepsItsSignatures() throws Throwable {
        assertKept("generated.txt", generatedBy(builtIn));
    }

    @Test
    void theReleasedTemplatesWorkAsOverrides() throws Throwable {
        String overrides = ", templates = \"templates\"";
        UserProject project = project(overrides)
                .annotatedPackage("com.acme.plans", "spec = \"swagger.yaml\", server = true" + overrides);
        Folders.files(TEMPLATES, "")
                .forEach(
                        file -> project.resource("templates/" + Folders.relative(TEMPLATES, file), Folders.read(file)));
        Path example = RELEASE.resolve("example-app");
        Path callsScala = example.resolve("src/main/java/com/acme/plans/SubscriptionServiceImpl.java");
        Folders.files(example.resolve("src/main"), "").stream()
                .filter(file -> !file.endsWith("package-info.java") && !file.equals(callsScala))
                .forEach(file -> project.file(Folders.relative(example, file), Folders.read(file)));

        GeneratedProject overridden = withSignatures(project.build())
                .compileJava("com.acme.plans.SubscriptionServiceImpl", Folders.read(callsScala));

        assertThat(overridden.warnings()).noneMatch(warning -> warning.contains("mustache"));
        assertKept("generated.txt", generatedBy(overridden));
        ReleasedExampleTest.assertDemoRan(overridden.runMain("com.acme.plans.Demo"));
    }

    /** Each patch has a whole template as its context, so it fits only where every other patch would. */
    @Test
    void patchesAgainstTheReleasedTemplatesApply() {
        StringBuilder patch = new StringBuilder();
        for (Path template : Folders.files(TEMPLATES, "")) {
            String name = Folders.relative(TEMPLATES, template);
            String text = Folders.read(template);
            long lines = text.lines().count();
            patch.append("--- a/%1$s\n+++ b/%1$s\n@@ -1,%2$d +1,%3$d @@\n".formatted(name, lines, lines + 1));
            patch.append(name.equals("file.mustache") ? "+// Patched\n" : "+{{! Patched }}\n");
            text.lines().forEach(line -> patch.append(' ').append(line).append('\n'));
            patch.append(text.endsWith("\n") ? "" : "\\ No newline at end of file\n");
        }
        GeneratedProject patched = UserProject.withSpec(RELEASE.resolve("specs/store.yaml"))
                .elements("server = true, templatePatches = \"all.patch\", generators = \"http-client\"")
                .resource("all.patch", patch.toString())
                .generate()
                .assertCompiled();
        assertThat(patched.file("model/Pet.scala")).startsWith("// Patched\n");
    }

    @Test
    void theReleasedTemplatesAreUntouched() throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        Folders.files(TEMPLATES, "")
                .forEach(file -> digest.update(Folders.read(file).getBytes(UTF_8)));
        assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(TEMPLATES_SHA_256);
    }

    @Test
    void aLostSignatureIsNoticed() throws Throwable {
        Signatures released = Signatures.parse(Folders.read(RELEASE.resolve("signatures/generated.txt")));
        Signatures widened = Signatures.parse(generatedBy(builtIn).text().replace("Option[Int]", "Option[Long]"));
        assertThat(released.missingFrom(widened))
                .contains("type com.acme.showcase.model.Entitlements: def maxGroups: Option[Int]");
    }

    private static UserProject project(String moreElements) {
        UserProject project = UserProject.withSpec(
                        "empty.yaml", "openapi: 3.0.3\ninfo: {title: T, version: '1'}\npaths: {}")
                .libraries(List.of(RELEASE.resolve("specs").toAbsolutePath()))
                .libraries(Libraries.holding("scala.reflect.api.Universe"));
        SPECS.forEach((name, elements) ->
                project.annotatedPackage("com.acme." + name, "spec = \"" + name + ".yaml\"" + elements + moreElements));
        return project;
    }

    private static GeneratedProject withSignatures(GeneratedProject project) {
        return project.compileScala(Folders.read(RELEASE.resolve("ScalaSignatures.scala")));
    }

    private static Signatures generatedBy(GeneratedProject project) throws Throwable {
        return Signatures.of(project, List.of(project.classesFolder()), GENERATED, !RECORDING);
    }

    private static void assertKept(String file, Signatures today) {
        Path recorded = RELEASE.resolve("signatures").resolve(file);
        if (RECORDING) {
            Folders.write(recorded, today.text().getBytes(UTF_8));
        }
        Signatures released = Signatures.parse(Folders.read(recorded));
        assertThat(released.types()).isNotEmpty();
        assertThat(String.join("\n", released.missingFrom(today)))
                .as("released, and now gone")
                .isEmpty();
    }
}
