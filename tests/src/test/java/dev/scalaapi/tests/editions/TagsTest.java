package dev.scalaapi.tests.editions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The discriminator decides and is written first, wherever the spec declares it. */
class TagsTest {
    private static UserProject project(String elements) {
        return UserProject.withSpec("tags.yaml", Models.resource("editions/tags.yaml"))
                .elements(elements);
    }

    private static Stream<DynamicTest> checks(int edition) throws ReflectiveOperationException {
        GeneratedProject project = project("server = true, edition = " + edition)
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("TagChecks", Models.resource("editions/TagChecks.scala"))
                .build();
        assertThat(project.warnings()).isEmpty();
        // Only the closed editions guess where the spec gives no names to compare with.
        String unlisted = "{\"kind\":\"voucher\",\"worth\":1}";
        assertThat(new Models(project).roundTrip("AnyItem", unlisted))
                .isEqualTo(edition < 3 ? unlisted : "$.kind: expected one of \"Book\", \"GiftCard\", got \"voucher\"");
        return ScalaChecks.of(project, "TagChecks");
    }

    @TestFactory
    Stream<DynamicTest> inTheFirstEdition() throws ReflectiveOperationException {
        return checks(1);
    }

    @TestFactory
    Stream<DynamicTest> inTheThirdEdition() throws ReflectiveOperationException {
        return checks(3);
    }

    @Test
    void theSecondEditionKeepsTheCasesThatItHad() {
        assertThat(project("edition = 2").generate().file("model/AnyPet.scala"))
                .contains("class Several(", "class Unrecognized(");
        assertThat(project("edition = 3").generate().file("model/AnyPet.scala"))
                .doesNotContain("Several", "Unrecognized");
    }
}
