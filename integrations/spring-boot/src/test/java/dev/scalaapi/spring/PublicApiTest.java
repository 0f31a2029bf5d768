package dev.scalaapi.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    /** Class files are searched, since they also name the types that the source only passes on. */
    @Test
    void theModuleStandsOnPublicApiAlone() {
        assertThat(Folders.files(Path.of("../spring-boot/target/classes"), ".class"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file)
                        .content(StandardCharsets.ISO_8859_1)
                        .doesNotContain("dev/scalaapi/runtime/internal", "dev/scalaapi/runtime/support"));
    }
}
