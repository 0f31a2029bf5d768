package dev.scalaapi.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.build.Sbt;
import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.server.MainProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Follows the page of a stack up to its first section. It writes the files, starts the first command as the server, which must
 * print "Listening on", and runs the others. Each of those must print the block of text that follows it.
 */
@Tag("tools")
class StackPagesTest {
    private static final Pattern FILE = Pattern.compile("(?sm)^`([\\w/.-]+)`:\n\n```\\w+\n(.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?s)```sh\n(.*?)\n```(?:\n\n```text\n(.*?)\n```)?");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern LINK = Pattern.compile("<(http://127.0.0.1:\\S+)>");

    @ParameterizedTest
    @CsvSource({"http4s.md, HTTP4S_3", "pekko.md, PEKKO", "zio.md, ZIO_3"})
    void leadsFromAnEmptyFolderToACall(String name, Stack stack, @TempDir Path repository, @TempDir Path folder)
            throws Exception {
        String page =
                Folders.read(Path.of("../docs", name)).split("\n## ", 2)[0].replace("9000", freePort());
        Maven maven = new Maven(repository).with(stack);
        found(FILE, page).forEach(file -> write(folder.resolve(file.group(1)), file.group(2)));
        // The launcher that a user has installed would choose a version.
        write(folder.resolve("project/build.properties"), Sbt.PROPERTIES);
        List<MatchResult> commands = found(COMMAND, page);
        assertThat(commands).hasSizeGreaterThan(1);

        try (MainProcess server = new MainProcess(process(commands.get(0).group(1), maven, folder))) {
            server.port();
            for (MatchResult call : commands.subList(1, commands.size())) {
                assertThat(Outcome.of(process(call.group(1), maven, folder)).successfulOutput())
                        .contains(call.group(2));
            }
            for (MatchResult link : found(LINK, page)) {
                assertThat(URI.create(link.group(1)).toURL().openStream()).isNotEmpty();
            }
        }
    }

    private static ProcessBuilder process(String command, Maven maven, Path folder) throws IOException {
        String[] arguments = found(WORD, command).stream()
                .skip(1)
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toArray(String[]::new);
        return command.startsWith("sbt ")
                ? new Sbt(maven).command(folder, arguments)
                : maven.command(folder, arguments);
    }

    private static List<MatchResult> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }

    private static void write(Path file, String text) {
        Folders.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return String.valueOf(socket.getLocalPort());
        }
    }
}
