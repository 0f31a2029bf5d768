package dev.scalaapi.tests.paging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The generated pagers, against servers that behave well and badly. */
class PagerTest {
    private static GeneratedProject project;

    @BeforeAll
    static void build() {
        project = UserProject.withSpec("pages.yaml", Models.resource("paging/pages.yaml"))
                .elements("server = true, edition = 2, requestObjects = true, paging = \"listNotices: page\"")
                .java("com.acme.demo.Million", Models.resource("paging/Million.java.txt"))
                .java(
                        "JavaGuide",
                        guide(
                                "java",
                                "public class JavaGuide { public static void main(String[] all) { String url = all[0];",
                                "}}"))
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("Pages", Models.resource("paging/Pages.scala"))
                .scala("PagerChecks", Models.resource("paging/PagerChecks.scala"))
                .build();
        assertThat(project.warnings()).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> overLoopback() throws ReflectiveOperationException {
        return ScalaChecks.of(project, "PagerChecks");
    }

    @Test
    void theGuideRunsAgainstTheMock() throws Throwable {
        ApiServer.Builder mock = (ApiServer.Builder) project.call("com.acme.demo.server.ApiMain", "mock");
        try (ApiServer server =
                mock.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()) {
            String wait =
                    "scala.concurrent.Await.result(printed.zip(firstTen), scala.concurrent.duration.Duration.Inf)";
            String scala = guide("scala", "val url = \"" + server.baseUrl() + "\"", "println(" + wait + "._2.size)");

            assertThat(project.runScala(scala)).endsWith("9\n");
            assertThat(project.runMain("JavaGuide", server.baseUrl())).contains("book-1", "3 more");
        }
    }

    @Test
    void theDocCommentSaysHowItPages() {
        assertThat(Stream.of("api/DefaultApi.scala", "javadsl/api/DefaultApi.java"))
                .allSatisfy(file -> assertThat(project.file(file)).contains("next_cursor"));
    }

    @Test
    @Tag("processes")
    void aMillionItemsPassThroughASmallHeap() {
        ProcessBuilder command = project.process("com.acme.demo.Million");
        command.command().add(1, "-Xmx64m");

        assertThat(Outcome.of(command).output()).isEqualTo("1000000 1000000");
    }

    /** All of the guide's blocks in one language as one program, with their imports on top. */
    private static String guide(String language, String opening, String closing) {
        return DocSnippets.program(DocSnippets.blocks(Path.of("../docs/paging.md"), language), opening, closing);
    }
}
