package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SbtTest {
    static final String MAIN = """
            package app

            import com.acme.demo.JavaConverters._

            object Main {
              def main(args: Array[String]): Unit = println(com.acme.demo.Serializer.serialize(Pets.rex().asScala))
            }
            """;
    static final String PETS = """
            package app;

            import com.acme.demo.javadsl.model.Pet;

            public class Pets {
                public static Pet rex() {
                    return Pet.builder().name("Rex").build();
                }
            }
            """;

    @Test
    void theManualShowsWhatIsBuilt() {
        assertThat(Folders.read(Maven.CHECKOUT.resolve("docs/sbt.md")))
                .contains(Sbt.PLUGINS, Sbt.BUILD, Folders.read(Path.of("src/test/resources/sbt/pasted.sbt")));
    }
}
