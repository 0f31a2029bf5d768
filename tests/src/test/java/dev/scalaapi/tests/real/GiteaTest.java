package dev.scalaapi.tests.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Credentials;
import dev.scalaapi.runtime.client.PagingException;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages and downloads in both languages, against Gitea and from its own spec, which says nothing of Link headers. */
@Tag("tools")
class GiteaTest {
    private static final String SCALA = "GiteaCalls";
    private static final String JAVA = "JavaGiteaCalls";
    private static final byte[] NOISE = new byte[3 << 20];

    private static Sandbox sandbox;
    private static GeneratedProject project;
    private static ClientConfig config;

    @BeforeAll
    static void start() throws Throwable {
        sandbox = new Sandbox();
        Gitea server = new Gitea(sandbox);
        project = UserProject.withSpec("gitea.json", server.spec)
                .elements("""
                        edition = 3, lenient = true, paging = {"*: link", "issueGetMilestonesList: page"},
                        operations = {"createCurrentUserRepo", "repoSearch", "repoCreateFile", "repoGetRawFile",
                        "repoGetArchive", "issueCreateIssue", "issueListIssues", "orgCreate", "orgGetAll",
                        "issueCreateMilestone", "issueGetMilestonesList", "userCurrentPutStar", "userCurrentListStarred"}""")
                .scala(SCALA, Models.resource("real/GiteaCalls.scala"))
                .java(JAVA, Models.resource("real/JavaGiteaCalls.java"))
                .build();
        assertThat(project.warnings()).isEmpty();
        config = ClientConfig.defaults()
                .withBaseUrl(server.url + "/api/v1")
                .withCredentials(Credentials.bearer(server.token));
        new Random(1).nextBytes(NOISE);
        project.call(SCALA, "fill", config, NOISE);
    }

    @AfterAll
    static void stop() throws IOException {
        sandbox.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void linksLeadThroughAListAlsoIfTheServerCapsItsPages(String program) throws Throwable {
        assertThat(project.call(program, "issues", config, 20L)).isEqualTo("20+20+15 55 35");
        assertThat(project.call(program, "issues", config, 1000L)).isEqualTo("50+5 55 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void theItemsMayBeInsideAnObject(String program) throws Throwable {
        assertThat(project.call(program, "search", config)).isEqualTo("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aListWithoutLinksSaysSo(String program) {
        assertThatThrownBy(() -> project.call(program, "starred", config))
                .isInstanceOf(PagingException.class)
                .hasMessageContaining("the server counts 3 items");
    }

    /** Asked without a page number, Gitea sends all of these at once. For the first it still links to page 2. */
    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void noItemComesTwice(String program) throws Throwable {
        assertThat(project.call(program, "organisations", config)).isEqualTo("o1o2o3o4o5");
        assertThat(project.call(program, "milestones", config)).isEqualTo("12345");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aFileAndAnArchiveArriveWhole(String program, @TempDir Path folder) throws Throwable {
        project.call(program, "download", config, folder.resolve("file"), folder.resolve("main.zip"));

        assertThat(folder.resolve("file")).hasBinaryContent(NOISE);
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("main.zip"))) {
            assertThat(zip.getPath("a/data/noise.bin")).hasBinaryContent(NOISE);
        }
    }
}
