package dev.scalaapi.tests.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Prism, which shares no code with us, judges the requests of the generated client. */
@Tag("tools")
class PrismTest {
    private static final Pattern LISTENING = Pattern.compile("listening on (http://127\\.0\\.0\\.1:\\d+)");

    /** Where Prism 5.14 is wrong, and what the specification puts on the wire there. These are not sent to it. */
    private static final Map<String, String> MISJUDGED = table("""
            # It crashes on a comma in a path, and on a delimited object.
            path simple Numbers           => /3,4
            path simple exploded Numbers  => /3,4
            path simple Point             => /x,3,way,up
            path simple exploded Point    => /x=3,way=up
            path label Numbers            => /.3,4
            path label Point              => /.x,3,way,up
            path matrix Numbers           => /;p=3,4
            path matrix Point             => /;p=x,3,way,up
            query spaceDelimited Point    => ?p=x%203%20way%20up
            query pipeDelimited Point     => ?p=x%7C3%7Cway%7Cup
            # It splits an exploded label at commas, and looks for %20 after it has decoded that.
            path label exploded Point     => /.x=3.way=up
            query spaceDelimited Numbers  => ?p=3%204
            body urlencoded Numbers spaceDelimited => p=3%204
            # It takes a delimiter for a reserved character.
            body urlencoded Numbers form  => p=3,4
            # In a body it keeps one value of each name, parses no JSON, and knows no parts but form data.
            body urlencoded Numbers       => p=3&p=4
            body urlencoded Point         => p=%7B%22x%22%3A3%2C%22way%22%3A%22up%22%7D
            body form-data Numbers        => Content-Disposition: form-data; name="p" 3 Content-Disposition: form-data; name="p" 4
            body form-data Point          => Content-Disposition: form-data; name="p" Content-Type: application/json {"x":3,"way":"up"}
            body related Point            => Content-Disposition: form-data; name="p" Content-Type: application/json Content-ID: <p> {"x":3,"way":"up"}
            # It accepts any cookie, and any parameter that has content.
            cookie form Text              => p=a%20b&c=d/e
            cookie form exploded Text     => p=a%20b&c=d/e
            cookie form Numbers           => p=3,4
            cookie form exploded Numbers  => p=3; p=4
            cookie form Point             => p=x,3,way,up
            cookie form exploded Point    => x=3; way=up
            query json                    => ?p=%7B%22x%22%3A3%2C%22way%22%3A%22up%22%7D
            header json                   => {"x":3,"way":"up"}
            """);

    private static Process prism;
    private static GeneratedProject project;
    private static String url;

    @BeforeAll
    static void start() throws Exception {
        Path spec = Files.writeString(Folders.fresh().resolve("styles.yaml"), PrismCases.spec());
        Path log = Folders.fresh().resolve("prism.log");
        prism = new ProcessBuilder("prism", "mock", "--errors", "-h", "127.0.0.1", "-p", "0", spec.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        project = UserProject.withSpec(spec)
                .elements("edition = 2, javaFacades = false")
                .scala("PrismCalls", PrismCases.scala())
                .build();
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        while (url == null) {
            String printed = Files.readString(log);
            assertThat(prism.isAlive() && System.nanoTime() - deadline < 0)
                    .as(printed)
                    .isTrue();
            Matcher address = LISTENING.matcher(printed);
            url = address.find() ? address.group(1) : null;
            Thread.sleep(100);
        }
    }

    @AfterAll
    static void stop() {
        if (prism != null) {
            prism.destroyForcibly();
        }
    }

    @TestFactory
    Stream<DynamicTest> prismAcceptsTheValidRequestAndRefusesTheInvalidOne() {
        return PrismCases.ALL.stream().map(each -> DynamicTest.dynamicTest(each.name(), () -> judge(each)));
    }

    private static void judge(PrismCases.Case each) throws Throwable {
        int index = PrismCases.ALL.indexOf(each);
        if (MISJUDGED.containsKey(each.name())) {
            assertThat(project.call("PrismCalls", "sent", index)).isEqualTo(MISJUDGED.get(each.name()));
        } else {
            assertThat(project.call("PrismCalls", "answer", url, index, true)).isEqualTo("accepted");
            assertThat(project.call("PrismCalls", "answer", url, index, false))
                    .asString()
                    .startsWith("422");
        }
    }

    private static Map<String, String> table(String text) {
        return text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" +=> ", 2))
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
    }
}
