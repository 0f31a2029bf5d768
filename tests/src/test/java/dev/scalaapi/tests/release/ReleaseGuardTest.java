package dev.scalaapi.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.ScalaFlags;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.libraries.LibrarySet;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds today's code to what each release promised. */
class ReleaseGuardTest {
    private static final String RELEASES = "dev.scalaapi.tests.release.Release#all";
    private static final boolean RECORDING = System.getProperty("scalaapi.recordRelease") != null;
    private static final Pattern LIBRARIES = Pattern.compile(
            "dev\\.scalaapi(\\.runtime(\\.client|\\.server|\\.support)?|\\.generator|\\.processor\\.model)?");
    private static final Pattern INTEROP = Pattern.compile("dev\\.scalaapi\\.runtime\\.interop");
    private static final Pattern GENERATED = Pattern.compile("com\\.acme\\.(?!demo|plans)(?!.*\\.internal).*");

    private static GeneratedProject builtIn;

    @BeforeAll
    static void build() {
        builtIn = withSignatures(Release.newest().project("").build());
    }

    @Test
    void theLibrariesKeepTheirSignatures() throws Throwable {
        List<Path> libraries = Libraries.holding(
                "dev.scalaapi.GenerateScalaApi", "dev.scalaapi.runtime.JsonCodec", "dev.scalaapi.generator.Generator");
        assertKept("libraries.txt", Signatures.of(builtIn, builtIn.classLoader(), libraries, LIBRARIES, !RECORDING));
    }

    /** The test's own class path lacks the libraries that these signatures name, so Maven fetches them. */
    @Test
    @Tag("processes")
    void theInteropKeepsItsSignatures() throws Throwable {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        classPath.addAll(LibrarySet.EFFECTS_FOR_SCALA_2.jars());
        try (URLClassLoader loader = Libraries.loader(classPath, ClassLoader.getPlatformClassLoader())) {
            List<Path> runtime = Libraries.holding("dev.scalaapi.runtime.JsonCodec");
            assertKept("interop.txt", Signatures.of(builtIn, loader, runtime, INTEROP, !RECORDING));
        }
    }

    @Test
    void theProcessorKeepsItsOptions() {
        assertKept(
                "options.txt",
                new Signatures(Map.of("options", new TreeSet<>(new ScalaApiProcessor().getSupportedOptions()))));
    }

    @Test
    void generatedCodeKeepsItsSignatures() throws Throwable {
        assertKept("generated.txt", generatedBy(builtIn, !RECORDING));
    }

    /** Each line is a model's class, and JSON that its codec wrote in a release. */
    @Test
    void storedJsonOpensWhole() throws ReflectiveOperationException {
        List<String> lines = Release.newest().text("stored.txt").lines().toList();
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            String[] modelAndJson = line.split(" ", 2);
            Class<?> companion = builtIn.classLoader().loadClass("com.acme." + modelAndJson[0] + "$");
            JsonCodec<Object> codec = Casts.value(companion
                    .getMethod("codec")
                    .invoke(companion.getField("MODULE$").get(null)));
            assertThat(JsonValue.parse(Json.writeString(codec, Json.read(codec, modelAndJson[1]))))
                    .as(modelAndJson[0])
                    .isEqualTo(JsonValue.parse(modelAndJson[1]));
        }
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theReleasedTemplatesWorkAsOverrides(Release release) throws Throwable {
        String overrides = ", templates = \"templates\"";
        UserProject project = release.project(overrides);
        release.templates().forEach((name, text) -> project.resource("templates/" + name, text));
        Map<String, String> example = release.exampleApp();
        String callsScala =
                Objects.requireNonNull(example.remove("src/main/java/com/acme/plans/SubscriptionServiceImpl.java"));
        example.keySet().removeIf(path -> !path.startsWith("src/main/"));
        example.forEach((path, text) ->
                project.file(path, text.replaceFirst("(@GenerateScalaApi\\(.*)\\)", "$1" + overrides + ")")));

        GeneratedProject overridden = withSignatures(
                        project.generate().assertCompiled().compileGeneratedScala(ScalaFlags.LINT))
                .compileJava("com.acme.plans.SubscriptionServiceImpl", callsScala);

        assertThat(overridden.warnings()).noneMatch(warning -> warning.contains("mustache"));
        assertKept(release, "generated.txt", generatedBy(overridden, true));
        ReleasedExampleTest.assertDemoRan(overridden.runMain("com.acme.plans.Demo"));
    }

    /** Each patch has a whole template as its context, so it fits only where every other patch would. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void patchesAgainstTheReleasedTemplatesApply(Release release) {
        StringBuilder patch = new StringBuilder();
        release.templates().forEach((name, text) -> {
            long lines = text.lines().count();
            patch.append("--- a/%1$s\n+++ b/%1$s\n@@ -1,%2$d +1,%3$d @@\n".formatted(name, lines, lines + 1));
            patch.append(name.equals("file.mustache") ? "+// Patched\n" : "+{{! Patched }}\n");
            text.lines().forEach(line -> patch.append(' ').append(line).append('\n'));
            patch.append(text.endsWith("\n") ? "" : "\\ No newline at end of file\n");
        });
        GeneratedProject patched = UserProject.withSpec(new Release(1).folder().resolve("specs/store.yaml"))
                .elements("server = true, templatePatches = \"all.patch\", generators = \"http-client\"")
                .resource("all.patch", patch.toString())
                .generate()
                .assertCompiled();
        assertThat(patched.file("model/Pet.scala")).startsWith("// Patched\n");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void theReleasedTemplatesAreUntouched(Release release) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        release.templates().values().forEach(text -> digest.update(text.getBytes(UTF_8)));
        String checksum = HexFormat.of().formatHex(digest.digest()) + "\n";
        Path recorded = release.folder().resolve("templates.sha256");
        if (RECORDING && release.equals(Release.newest())) {
            Folders.write(recorded, checksum.getBytes(UTF_8));
        }
        assertThat(checksum).isEqualTo(Folders.read(recorded));
    }

    @Test
    void aLostSignatureIsNoticed() throws Throwable {
        Signatures released = Signatures.parse(Release.newest().text("signatures/generated.txt"));
        Signatures changed =
                Signatures.parse(generatedBy(builtIn, true).text().replace("maxGroups: Option[", "maxGroups: List["));
        assertThat(released.missingFrom(changed))
                .contains(
                        "type com.acme.showcase.model.Entitlements: def maxGroups: Option[Int]",
                        "type com.acme.second.showcase.model.Entitlements: def maxGroups: Option[Long]");
    }

    private static GeneratedProject withSignatures(GeneratedProject project) {
        return project.compileScala(Folders.read(Release.RECORDS.resolve("ScalaSignatures.scala")));
    }

    private static Signatures generatedBy(GeneratedProject project, boolean withInherited) throws Throwable {
        return Signatures.of(
                project, project.classLoader(), List.of(project.classesFolder()), GENERATED, withInherited);
    }

    private static void assertKept(String file, Signatures today) {
        Release newest = Release.newest();
        if (RECORDING) {
            Signatures added = today.beyond(Signatures.parse(newest.previous().text("signatures/" + file)));
            Folders.write(
                    newest.folder().resolve("signatures/" + file), added.text().getBytes(UTF_8));
        } else {
            assertKept(newest, file, today);
        }
    }

    private static void assertKept(Release release, String file, Signatures today) {
        Signatures released = Signatures.parse(release.text("signatures/" + file));
        assertThat(released.types()).isNotEmpty();
        assertThat(String.join("\n", released.missingFrom(today)))
                .as("released, and now gone")
                .isEmpty();
    }
}
